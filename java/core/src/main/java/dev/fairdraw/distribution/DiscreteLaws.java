package dev.fairdraw.distribution;

import java.util.List;

/** The registry's lines for the discrete laws. */
final class DiscreteLaws {
  static final List<Law> ALL = List.of();

  private DiscreteLaws() {}
}
