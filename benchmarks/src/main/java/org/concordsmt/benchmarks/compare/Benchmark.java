package org.concordsmt.benchmarks.compare;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.concordsmt.benchmarks.work.BenchmarkCase;
import org.concordsmt.benchmarks.work.Contender;
import org.concordsmt.benchmarks.work.OpenProvers;
import org.concordsmt.benchmarks.work.Workload;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command behind {@code benchmarks/run}, which builds and starts it. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Measures Concord beside the solvers' own parsers and bindings, JavaSMT and KSMT.")
public final class Benchmark implements Callable<Integer> {
  private static final int OPEN_PROVERS = 200;

  /** Each has a table in the manual, between two marks with its name. */
  private enum Section {
    TOOLS,
    LOOPS(Workload.IC3, Workload.REFINEMENT),
    FORMULAS(
        Workload.BUILD,
        Workload.VARIABLES,
        Workload.MANY_VARIABLES,
        Workload.SUBSTITUTE,
        Workload.PRINT,
        Workload.PARSE),
    QUERIES(Workload.EVALUATE, Workload.PATHS, Workload.FRESH, Workload.BMC),
    CORPUS,
    JOBS,
    SHAPES,
    GROWTH,
    LIMITS;

    private final ImmutableList<Workload> workloads;

    Section(Workload... workloads) {
      this.workloads = ImmutableList.copyOf(workloads);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(names = "--root", hidden = true)
  private Path root = Path.of(".");

  @Option(
      names = "--sections",
      split = ",",
      paramLabel = "SECTION",
      description = "Some of: ${COMPLETION-CANDIDATES}. Default: all whose input is given.")
  private List<Section> sections = new ArrayList<>();

  @Option(names = "--write", description = "Puts the tables into the manual and the two READMEs.")
  private boolean write;

  @Option(
      names = "--workloads",
      paramLabel = "FOLDER",
      description =
          "The input of tools: a subfolder of .smt2 scripts, compressed or not, for each tool.")
  private @Nullable Path workloads;

  @Option(
      names = "--families",
      split = ",",
      paramLabel = "NAME[=SOLVER+...]",
      description = "These subfolders, on these solvers. Default: all, on the first of --solvers.")
  private List<String> families = new ArrayList<>();

  @Option(
      names = "--corpus",
      paramLabel = "FOLDER",
      description = "The input of corpus and jobs: .smt2 files at any depth.")
  private @Nullable Path corpus;

  @Option(
      names = "--corpus-scripts",
      paramLabel = "N",
      description = "Takes a seeded sample of the corpus. Default: all of it.")
  private int corpusScripts = Integer.MAX_VALUE;

  @Option(names = "--corpus-only", description = "The same as --sections corpus,jobs.")
  private boolean corpusOnly;

  @Option(names = "--quick", description = "One timed round of loops, formulas and queries.")
  private boolean quick;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "WORKLOAD",
      description = "These workloads of loops, formulas and queries.")
  private List<Workload> only = new ArrayList<>();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description =
          "The most timed rounds of a workload. A row that takes 2 N seconds gets no more. Default: 5.")
  private int rounds = 5;

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "SOLVER",
      description = "Default: z3,cvc5,bitwuzla.")
  private List<String> solvers = new ArrayList<>(List.of("z3", "cvc5", "bitwuzla"));

  @Option(names = "--no-peers", description = "Leaves out JavaSMT and KSMT.")
  private boolean alone;

  @Option(
      names = "--rank",
      description =
          "Ranks the solvers for auto on the corpus and the workloads, and does nothing else.")
  private boolean rank;

  private final Map<String, CorpusRun> corpusRuns = new LinkedHashMap<>();
  private boolean oppositeAnswers;

  private Benchmark() {}

  /** Runs the benchmark; see {@code --help}. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Set<Section> chosen = rank ? Set.of(Section.CORPUS) : chosenSections();
    for (Section section : chosen) {
      if (!hasInput(section)) {
        System.err.println(
            (rank ? "--rank" : section)
                + " needs "
                + (section == Section.TOOLS ? "--workloads" : "--corpus"));
        return 2;
      }
    }
    Path scratch = Files.createTempDirectory("concord-benchmark");
    try {
      Files.writeString(
          trivialScript(scratch),
          "(set-logic QF_BV)(declare-const x (_ BitVec 8))(assert (= (bvmul x x) #x31))(check-sat)\n");
      if (rank) {
        System.out.print(AutoRanking.of(rankingSources(scratch), solvers, trivialScript(scratch)));
        return 0;
      }
      for (Section section : chosen) {
        run(section, scratch);
      }
    } finally {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }

    return oppositeAnswers ? 1 : 0;
  }

  private Set<Section> chosenSections() {
    if (!sections.isEmpty()) {
      return EnumSet.copyOf(sections);
    }
    if (corpusOnly) {
      return EnumSet.of(Section.CORPUS, Section.JOBS);
    }
    Set<Section> chosen = EnumSet.allOf(Section.class);
    chosen.removeIf(section -> !hasInput(section));
    if (quick || !only.isEmpty()) {
      chosen.removeAll(EnumSet.of(Section.SHAPES, Section.GROWTH, Section.LIMITS));
    }
    return chosen;
  }

  private boolean hasInput(Section section) {
    return switch (section) {
      case TOOLS -> workloads != null;
      case CORPUS, JOBS -> corpus != null;
      default -> true;
    };
  }

  private void run(Section section, Path scratch) throws IOException, InterruptedException {
    String name = section.toString();
    switch (section) {
      case TOOLS -> runTools(name, scratch);
      case LOOPS, FORMULAS, QUERIES -> compareLibraries(name, cases(section));
      case CORPUS -> writer().report(name, CorpusRun.table(corpusRuns(scratch)));
      case JOBS -> {
        Set<Path> answered = new LinkedHashSet<>(corpusScripts());
        corpusRuns(scratch).values().forEach(run -> answered.retainAll(run.answeredAlike()));
        writer().report(name, commands().jobs(solvers, corpusScripts(), answered));
      }
      case SHAPES -> writer().report(name, new GrowthSection(runner()).shapes());
      case GROWTH -> writer().report(name, new GrowthSection(runner()).workloads(growingCases()));
      case LIMITS -> writer().report(name, limits(scratch));
    }
  }

  private void runTools(String name, Path scratch) throws IOException, InterruptedException {
    // The first start of a distribution fills its caches.
    commands().startUp(solvers.get(0), trivialScript(scratch));
    ToolSection tools = new ToolSection(distribution(), scratch);
    for (Map.Entry<Path, List<String>> family : familyFolders().entrySet()) {
      tools.measure(ScriptFamily.unpack(family.getKey(), scratch), family.getValue());
    }
    writer().report(name, tools.report());
    writer().summarise(name, tools.summary());
    oppositeAnswers = tools.hasOppositeAnswers();
  }

  /** Returns the folder of each family, with the solvers that it runs on. */
  private Map<Path, List<String>> familyFolders() throws IOException {
    Path parent = Objects.requireNonNull(workloads);
    Map<Path, List<String>> folders = new LinkedHashMap<>();
    for (String family : families) {
      List<String> parts = Splitter.on('=').limit(2).splitToList(family);
      folders.put(
          parent.resolve(parts.get(0)),
          parts.size() == 1 ? solvers.subList(0, 1) : Splitter.on('+').splitToList(parts.get(1)));
    }
    if (families.isEmpty()) {
      for (Path folder : MoreFiles.listFiles(parent).stream().sorted().toList()) {
        if (Files.isDirectory(folder) && !ScriptFamily.scriptsIn(folder).isEmpty()) {
          folders.put(folder, solvers.subList(0, 1));
        }
      }
    }
    if (folders.isEmpty()) {
      throw new IOException(parent + " has no subfolder with .smt2 scripts");
    }
    return folders;
  }

  private Map<String, List<Path>> rankingSources(Path scratch) throws IOException {
    Map<String, List<Path>> sources = new LinkedHashMap<>();
    sources.put(AutoRanking.CORPUS, corpusScripts());
    for (Path folder : workloads == null ? Set.<Path>of() : familyFolders().keySet()) {
      ScriptFamily family = ScriptFamily.unpack(folder, scratch);
      sources.put(family.name(), family.scripts());
    }
    return sources;
  }

  private void compareLibraries(String name, List<BenchmarkCase> cases) throws IOException {
    if (!cases.isEmpty()) {
      LibrarySection section = LibrarySection.measure(runner(), cases, !alone);
      writer().report(name, section.report());
      writer().summarise(name, section.summary());
    }
  }

  private List<BenchmarkCase> cases(Section section) {
    return section.workloads.stream()
        .filter(workload -> only.isEmpty() || only.contains(workload))
        .flatMap(this::cases)
        .toList();
  }

  private Stream<BenchmarkCase> cases(Workload workload) {
    if (workload.solves()) {
      return solvers.stream()
          .filter(solver -> !workload.isLoop() || Contender.hasBareBinding(solver))
          .map(solver -> new BenchmarkCase(workload, solver, false));
    }
    // Without a search, the solver matters only to JavaSMT, which prints fastest through Bitwuzla.
    String solver = workload == Workload.PRINT ? "bitwuzla" : "z3";
    return Stream.of(false, true).map(layered -> new BenchmarkCase(workload, solver, layered));
  }

  /** Leaves out bounded model checking, whose search grows much faster than its size. */
  private List<BenchmarkCase> growingCases() {
    return Stream.concat(
            cases(Section.FORMULAS).stream()
                .filter(benchmark -> benchmark.workload() != Workload.VARIABLES),
            cases(Section.QUERIES).stream()
                .filter(
                    benchmark ->
                        benchmark.workload() != Workload.BMC
                            && benchmark.solver().equals(solvers.get(0))))
        .toList();
  }

  private MarkdownTable limits(Path scratch) throws IOException, InterruptedException {
    MarkdownTable table = new MarkdownTable("Measure", "Value");
    ChildJvm builder =
        runner().jvm(Contender.CONCORD, new BenchmarkCase(Workload.BUILD, "z3", false));
    table.row(
        "Heap for each node of the DAG, intern table included",
        RoundRunner.askOnce(builder, "bytes") + " bytes");
    for (String solver : solvers) {
      table.row(
          "`concord solve --solver " + solver + "` on a trivial file",
          commands().startUp(solver, trivialScript(scratch)).withSpread() + " ms");
    }
    table.row(
        "Time with reuse on over reuse off on Z3, where nothing can be reused",
        runner()
            .compare(
                new BenchmarkCase(Workload.ASSUMPTIONS, "z3", false),
                List.of(Contender.CONCORD, Contender.CONCORD_WITHOUT_REUSE))
            .concordOver(Contender.CONCORD_WITHOUT_REUSE));
    for (boolean reuse : List.of(true, false)) {
      ChildJvm holder = ChildJvm.of(OpenProvers.class, "z3", Boolean.toString(reuse));
      table.row(
          "Resident memory with "
              + OPEN_PROVERS
              + " open Z3 provers, reuse "
              + (reuse ? "on" : "off"),
          Times.count(Long.parseLong(RoundRunner.askOnce(holder, Integer.toString(OPEN_PROVERS))))
              + " MiB");
    }
    return table;
  }

  private List<Path> corpusScripts() throws IOException {
    List<Path> scripts = new ArrayList<>();
    try (Stream<Path> all = Files.walk(Objects.requireNonNull(corpus))) {
      all.filter(file -> file.toString().endsWith(".smt2")).sorted().forEach(scripts::add);
    }
    Collections.shuffle(scripts, new Random(0));
    return scripts.subList(0, Math.min(corpusScripts, scripts.size()));
  }

  private Map<String, CorpusRun> corpusRuns(Path scratch) throws IOException {
    if (corpusRuns.isEmpty()) {
      List<Path> scripts = corpusScripts();
      corpusRuns.putAll(
          Maps.toMap(solvers, solver -> CorpusRun.of(scripts, solver, trivialScript(scratch))));
    }
    return corpusRuns;
  }

  private static Path trivialScript(Path scratch) {
    return scratch.resolve("trivial.smt2");
  }

  private Path distribution() {
    return root.resolve("cli/target/concord");
  }

  private CommandTimer commands() {
    return new CommandTimer(distribution().resolve("bin/concord"));
  }

  private RoundRunner runner() {
    return new RoundRunner(root.resolve("benchmarks/peers"), quick ? 1 : rounds);
  }

  private ResultWriter writer() {
    return new ResultWriter(root, write);
  }
}
