package dev.fairdraw.cli;

import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.text.Numbers;
import dev.fairdraw.text.Require;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code fairdraw sample}. */
@Command(name = "sample", description = "Write values drawn from a distribution.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class SampleCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "LAW",
      description = "Such as 'normal(0,1)'. See 'fairdraw list distributions'.")
  private String law;

  @Option(
      names = "-n",
      required = true,
      paramLabel = "N",
      description = "How many values, such as 1000, 1e9 or 2^30.")
  private String count;

  @Mixin private EngineOptions engineOptions;

  @Mixin private BackendOption backend;

  @Option(
      names = "--format",
      paramLabel = "F",
      defaultValue = "text",
      description = "text (the default: one value a line), f64 (little-endian doubles) or npy.")
  private Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      defaultValue = "-",
      description = "Write here and not to standard output. A file appears whole or not at all.")
  private Path file;

  @Option(
      names = "--threads",
      paramLabel = "T",
      defaultValue = "1",
      description = "Use up to T threads (default: 1). Same values.")
  private String threads;

  @Override
  public Integer call() throws IOException {
    long n = atLeast(0, "-n", count);
    SampleWriter writer =
        new SampleWriter(Distributions.parse(law), format, atLeast(1, "--threads", threads));
    backend.select();
    Engine engine = engineOptions.create();
    boolean standard = file.toString().equals("-");
    try (Output out = standard ? main.standardOutput() : Output.open(file);
        Progress progress = new Progress(n, standard)) {
      engineOptions.advice().ifPresent(main::note);
      writer.write(engine, n, out, progress::reached);
      out.commit();
    }
    return 0;
  }

  private static long atLeast(long least, String name, String text) {
    long value = Numbers.whole(name, text);
    if (value < least) {
      throw Require.refusal(name, value, "be at least " + least);
    }
    return value;
  }
}
