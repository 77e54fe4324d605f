package dev.fairdraw.cli;

import java.util.List;

/** The battery subcommands. */
final class BatteryCommands {
  static final List<Class<?>> ALL = List.of(TestCommand.class, BitsCommand.class);

  private BatteryCommands() {}
}
