using AcoGen.Cli.Instances;
using ScottPlot;

namespace AcoGen.Cli.Plots;

/// <summary>A route on its map, drawn to scale; or for a matrix, which has no map, the cost of each leg.</summary>
internal static class TourPanel
{
    private const int MostLabels = 60;
    private const int MostDots = 5000;
    private const double DataWidth = SolutionFigure.Width - SolutionFigure.Margin - 30;
    private const int Furniture = 100;

    public static int Height(TourInstance tour)
    {
        if (tour.Points is null)
        {
            return 480;
        }

        var map = Map.Of(tour);
        return Furniture + (int)Math.Clamp(DataWidth * map.Height / (map.Width * map.Shrink), 260, 800);
    }

    public static void Draw(Picture picture, Plot plot, TourInstance tour, int[] route)
    {
        if (tour.Points is null)
        {
            DrawLegs(picture, plot, tour, route);
            return;
        }

        var map = Map.Of(tour);
        (double X, double Y)[] stops = Array.ConvertAll(route, stop => map.Points[stop]);
        float weight = (float)Math.Clamp(40 / Math.Sqrt(route.Length), 0.45, 2);
        plot.Line(tour.Tsp.IsClosed ? [.. stops, stops[0]] : stops, Style.Blue, weight);
        if (route.Length <= MostDots)
        {
            plot.Dots(stops, Style.Ink, (float)Math.Clamp(70 / Math.Sqrt(route.Length), 1.5, 7));
        }

        if (!tour.Tsp.IsClosed || tour.Tsp.Start is not null)
        {
            plot.Add.Marker(stops[0].X, stops[0].Y, MarkerShape.FilledSquare, 12, Style.Orange).LegendText = "Start";
            plot.ShowLegend(Alignment.UpperRight);
        }

        if (!tour.Tsp.IsClosed)
        {
            plot.Add.Marker(stops[^1].X, stops[^1].Y, MarkerShape.FilledDiamond, 15, Style.Orange).LegendText = "End";
        }

        // Units of y in one pixel, with room around the map for names.
        double dataHeight = Height(tour) - Furniture;
        double room = route.Length <= MostLabels ? 1.2 : 1.05;
        double unit = room * Math.Max(map.Width * map.Shrink / DataWidth, map.Height / dataHeight);
        var (halfWidth, halfHeight) = (unit * DataWidth / map.Shrink / 2, unit * dataHeight / 2);
        plot.Axes.SetLimits(map.Centre.X - halfWidth, map.Centre.X + halfWidth, map.Centre.Y - halfHeight, map.Centre.Y + halfHeight);
        plot.XLabel(tour.IsOnGlobe ? "Longitude (°)" : "x");
        plot.YLabel(tour.IsOnGlobe ? "Latitude (°)" : "y");
        plot.HideGrid();
        if (route.Length <= MostLabels)
        {
            Pixel[] pixels =
                Array.ConvertAll(stops, stop => new Pixel((stop.X - map.Centre.X) * map.Shrink / unit, (map.Centre.Y - stop.Y) / unit));
            StopLabels.Draw(plot, stops, pixels, [.. route.Select(stop => picture.Caption(tour.Label(stop)))], (float)DataWidth / 2);
        }
    }

    private static void DrawLegs(Picture picture, Plot plot, TourInstance tour, int[] route)
    {
        double[] legs = tour.Legs(route);
        bool isLabelled = route.Length <= MostLabels;
        plot.Add.Bars(legs.Select((cost, leg) =>
            new Bar { Position = leg + 0.5, Value = cost, Size = isLabelled ? 0.8 : 1, FillColor = Style.Blue, LineWidth = 0 }).ToArray());
        plot.Axes.SetLimits(-0.25, legs.Length + 0.25, 0, 1.08 * legs.Where(cost => cost > 0).DefaultIfEmpty(1).Max());
        plot.YLabel("Cost of the leg");
        plot.Grid.XAxisStyle.IsVisible = false;
        if (!isLabelled)
        {
            plot.XLabel("Leg");
            return;
        }

        string[] names =
            [.. Enumerable.Range(0, legs.Length + 1).Select(index => picture.Caption(tour.Label(route[index % route.Length]), 18))];
        plot.Axes.Bottom.SetTicks([.. Enumerable.Range(0, names.Length).Select(index => (double)index)], names);
        if (tour.Labels is null)
        {
            plot.XLabel("Stops in order");
            plot.Axes.Bottom.TickLabelStyle.FontSize = route.Length > 40 ? 9 : 12;
            return;
        }

        plot.Axes.Bottom.TickLabelStyle.Rotation = -45;
        plot.Axes.Bottom.TickLabelStyle.Alignment = Alignment.MiddleRight;
        plot.Layout.Fixed(new PixelPadding(SolutionFigure.Margin, 30, 110, 45));
    }

    /// <param name="Shrink">The length of a unit of x in units of y: a degree of longitude is shorter than one of latitude.</param>
    private sealed record Map((double X, double Y)[] Points, (double X, double Y) Centre, double Width, double Height, double Shrink)
    {
        public static Map Of(TourInstance tour)
        {
            (double X, double Y)[] points = tour.IsOnGlobe ? Unwrap(tour.Points!) : tour.Points!;
            var (left, right) = (points.Min(point => point.X), points.Max(point => point.X));
            var (bottom, top) = (points.Min(point => point.Y), points.Max(point => point.Y));
            double extent = Math.Max(right - left, top - bottom) is > 0 and var longer ? longer : 1;
            double shrink = tour.IsOnGlobe ? Math.Max(0.2, Math.Cos(double.DegreesToRadians((bottom + top) / 2))) : 1;
            return new Map(points, ((left + right) / 2, (bottom + top) / 2), Math.Max(right - left, extent / 100),
                Math.Max(top - bottom, extent / 100), shrink);
        }

        /// <summary>Puts longitude across, and counts it from 0 to 360 where that keeps stops around the date line together.</summary>
        private static (double, double)[] Unwrap((double Latitude, double Longitude)[] places)
        {
            double[] given = Array.ConvertAll(places, place => place.Longitude);
            double[] eastward = Array.ConvertAll(given, longitude => longitude < 0 ? longitude + 360 : longitude);
            double[] longitudes = eastward.Max() - eastward.Min() < (given.Max() - given.Min()) / 2 ? eastward : given;
            return [.. longitudes.Zip(places.Select(place => place.Latitude))];
        }
    }
}
