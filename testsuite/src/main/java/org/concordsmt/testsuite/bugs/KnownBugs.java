package org.concordsmt.testsuite.bugs;

import com.google.common.base.CharMatcher;
import com.google.common.base.Enums;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.core.text.smtlib.syntax.TextDecoder;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Quirk;
import org.concordsmt.testsuite.input.ScriptFiles;

/** A list of known bugs, in the format that the manual describes. */
public record KnownBugs(List<KnownBug> all) {
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  /** Returns the bugs that the installed backends list in their jars. */
  public static KnownBugs builtIn() {
    List<Section> sections = new ArrayList<>();
    for (Backend backend : Backends.installed().values()) {
      String resource = "/META-INF/concord/" + backend.name() + "-bugs.smt2";
      if (backend.getClass().getResource(resource) != null) {
        sections.addAll(Section.readResource(backend.getClass(), resource));
      }
    }
    return of(sections);
  }

  /**
   * Reads a file of bugs.
   *
   * @throws InvalidArgumentException if it is unreadable or malformed; the message names the line
   */
  public static KnownBugs read(Path file) {
    try (Reader text = new TextDecoder(Files.newInputStream(file))) {
      String saved = CharStreams.toString(text);
      return of(Section.split(CharMatcher.is('\ufeff').trimLeadingFrom(saved), file.toString()));
    } catch (IOException e) {
      throw new InvalidArgumentException(
          "cannot read the known bugs in " + file + ": " + ScriptFiles.reason(e), e);
    }
  }

  private static KnownBugs of(List<Section> sections) {
    return new KnownBugs(sections.stream().map(KnownBugs::bug).toList());
  }

  private static KnownBug bug(Section section) {
    String symptom = section.field("symptom");
    if (!section.body().matches("(?s).*:status (un)?sat.*")) {
      throw section.malformed("the reproducer needs (set-info :status sat) or unsat");
    }
    List<Set<Op>> operators = new ArrayList<>();
    for (String choice : WORDS.split(section.field("operators"))) {
      operators.add(
          Splitter.on('|')
              .splitToStream(choice)
              .map(name -> constant(Op.class, "operator", name, section))
              .collect(Sets.toImmutableEnumSet()));
    }
    return new KnownBug(
        section.field("bug"),
        section.field("solver"),
        Arrays.stream(Symptom.values())
            .filter(known -> known.toString().equals(symptom))
            .findFirst()
            .orElseThrow(
                () ->
                    section.malformed(
                        "the symptom must be one of " + Arrays.toString(Symptom.values()))),
        section.field("reason"),
        operators,
        words(section, "theories", "").stream()
            .map(name -> constant(Theory.class, "theory", name, section))
            .collect(Sets.toImmutableEnumSet()),
        words(section, "cases", ""),
        words(section, "quirk", section.field("bug")),
        section.fields(),
        section.body());
  }

  private static Set<String> words(Section section, String field, String otherwise) {
    return ImmutableSet.copyOf(WORDS.split(section.fields().getOrDefault(field, otherwise)));
  }

  private static <E extends Enum<E>> E constant(
      Class<E> type, String kind, String name, Section section) {
    return Enums.getIfPresent(type, name)
        .toJavaUtil()
        .orElseThrow(() -> section.malformed("there is no " + kind + " " + name));
  }

  /** Returns these bugs and others. */
  public KnownBugs plus(KnownBugs others) {
    return new KnownBugs(Stream.concat(all.stream(), others.all.stream()).toList());
  }

  /**
   * Returns a bug that explains a finding. The formulas should be shrunk first, since a large one
   * may hold a bug's operators by chance.
   *
   * @param solverName a solver string, isolated or not
   * @param version what its context gives as the version
   */
  public Optional<KnownBug> explain(
      String solverName, String version, Symptom symptom, List<Term> formulas) {
    List<Term> nodes = Walks.postOrder(Lists.transform(formulas, new Expansion()::expand));
    Set<Op> used = nodes.stream().map(Term::op).collect(Sets.toImmutableEnumSet());
    Map<String, String> options = Configuration.parse(solverName).options();
    return all.stream()
        .filter(bug -> bug.concerns(solverName, version) && mayShowAs(bug, symptom))
        .filter(
            bug -> bug.operators().stream().noneMatch(choice -> Collections.disjoint(choice, used)))
        .filter(
            bug ->
                bug.tactic().isEmpty() && Usage.of(formulas).theories().containsAll(bug.theories()))
        .filter(bug -> options.entrySet().containsAll(bug.options().entrySet()))
        .filter(bug -> isTriggered(bug.quirks(), nodes))
        // One that needs the finding's options is the closer match.
        .min(
            Comparator.comparing((KnownBug bug) -> -bug.options().size())
                .thenComparing(bug -> bug.symptom() != symptom));
  }

  /** An operator that is computed wrongly makes either verdict wrong. */
  private static boolean mayShowAs(KnownBug bug, Symptom symptom) {
    return bug.symptom() == symptom
        || (bug.symptom().isFatal() && symptom.isFatal())
        || bug.quirks().stream()
            .anyMatch(
                quirk ->
                    quirk.remedy() == Quirk.Remedy.REWRITE
                        || quirk.remedy() == Quirk.Remedy.REFUSE);
  }

  private static boolean isTriggered(List<Quirk> quirks, List<Term> nodes) {
    return quirks.isEmpty()
        || quirks.stream().anyMatch(quirk -> nodes.stream().anyMatch(quirk::isTriggeredBy));
  }
}
