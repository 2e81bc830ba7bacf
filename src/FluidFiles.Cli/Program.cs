using FluidFiles.Cli;

return Tool.Run(args, Terminal.OfProcess());
