using AcoGen.Cli;

Rehearsal.BeginFor(args);
return Tool.Run(args, Terminal.OfProcess());
