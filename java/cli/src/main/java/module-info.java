/** The {@code fairdraw} command. */
module dev.fairdraw.cli {
  requires com.fasterxml.jackson.core;
  requires dev.fairdraw;
  requires dev.fairdraw.quality;
  requires dev.fairdraw.simulation;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires static org.jspecify;

  opens dev.fairdraw.cli to
      info.picocli;
}
