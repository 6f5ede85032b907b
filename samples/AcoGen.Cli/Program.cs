using AcoGen.Cli;

return Tool.Run(args, Terminal.OfProcess());
