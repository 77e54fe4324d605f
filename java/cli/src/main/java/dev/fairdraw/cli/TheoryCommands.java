package dev.fairdraw.cli;

import java.util.List;

/** The theory subcommands. */
final class TheoryCommands {
  static final List<Class<?>> ALL =
      List.of(IsingCommand.class, SpectralCommand.class, SearchCommand.class, PlotCommand.class);

  private TheoryCommands() {}
}
