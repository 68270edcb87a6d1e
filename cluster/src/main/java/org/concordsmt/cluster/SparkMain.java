package org.concordsmt.cluster;

import java.util.OptionalInt;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.concordsmt.cli.ExitStatus;
import org.concordsmt.cli.Main;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The main class for {@code spark-submit}. */
@Command(
    name = "concord-spark",
    description = "Runs a campaign on Apache Spark.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false)
public final class SparkMain {
  @Option(
      names = "--master",
      paramLabel = "URL",
      scope = ScopeType.INHERIT,
      description = "The Spark master (default: that of spark-submit, or else local[*]).")
  private @Nullable String master;

  private SparkMain() {}

  /** Runs a campaign, and exits with the status that {@code concord} would. */
  public static void main(String[] args) {
    int status = Main.run(commandLine(), args);
    // YARN takes any call of System.exit for a failure.
    if (status != ExitStatus.CLEAN) {
      System.exit(status);
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new SparkMain())
        .addSubcommand(new SparkDiff())
        .addSubcommand(new SparkFuzz());
  }

  /** Returns Spark's settings; {@code jobs}, if given, caps the cores in use. */
  SparkConf settings(String title, OptionalInt jobs) {
    SparkConf settings = new SparkConf().setAppName(title);
    return settings(
        settings, master == null ? settings.get("spark.master", "local[*]") : master, jobs);
  }

  static SparkConf settings(SparkConf settings, String url, OptionalInt jobs) {
    if (url.startsWith("local")) {
      settings
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    // What travels is made for Java's serialisation, whatever the cluster's default.
    settings.set("spark.serializer", JavaSerializer.class.getName());
    jobs.ifPresent(cores -> settings.set("spark.cores.max", String.valueOf(cores)));
    return settings.setMaster(
        url.equals("local[*]") && jobs.isPresent() ? "local[" + jobs.getAsInt() + "]" : url);
  }
}
