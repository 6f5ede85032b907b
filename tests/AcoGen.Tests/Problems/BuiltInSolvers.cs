namespace AcoGen.Tests.Problems;

[AntColony<Qap>(Variant.MaxMinAntSystem, Ants = 4, Tunable = Parameters.LocalSearch)]
[UpdateRule(Depositor.Scheduled, Evaporation = 0.2)]
[LocalSearch<RobustTabu>]
internal sealed partial class TabuColony;

[AntColony<Qap>(Variant.AntColonySystem, Ants = 4, Beta = 1, Candidates = 5)]
[Normalization(Invariance.Strong)]
[LocalSearch<PairExchange>]
internal sealed partial class CentralityColony;

[AntColony<Qap>(Variant.MaxMinAntSystem, Ants = 20)]
internal sealed partial class PlainAssignmentColony;

[AntColony<OpenShop>(Variant.MaxMinAntSystem, Ants = 2, Candidates = 6, Tunable = Parameters.LocalSearch)]
[UpdateRule(Depositor.Scheduled, Evaporation = 0.2)]
[Normalization(Invariance.Strong)]
[LocalSearch<ConstraintSearch>]
internal sealed partial class ConstraintColony;

[AntColony<OpenShop>(Variant.AntSystem, Ants = 20)]
internal sealed partial class PlainShopColony;
