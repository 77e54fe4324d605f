package dev.fairdraw.cli;

import java.util.List;

/** The simulation subcommands. */
final class SimulationCommands {
  static final List<Class<?>> ALL = List.of(PickCommand.class, PropagateCommand.class);

  private SimulationCommands() {}
}
