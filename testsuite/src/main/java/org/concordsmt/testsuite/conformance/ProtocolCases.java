package org.concordsmt.testsuite.conformance;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterators;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.registry.Executable;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.testsuite.bugs.Section;
import org.concordsmt.testsuite.executable.Abilities;
import org.concordsmt.testsuite.executable.Replies;

/**
 * The commands of SMT-LIB as an executable speaks them: scripts, and the replies that they must
 * get.
 */
final class ProtocolCases {
  private static final String REPLY = ";= ";
  private static final String REPLY_AFTER_AN_ERROR = ";? ";

  private ProtocolCases() {}

  static List<Case> all(Executable executable) {
    return Section.readResource(ProtocolCases.class, "protocol.smt2").stream()
        .map(
            section -> {
              List<String> needs =
                  Splitter.on(' ')
                      .omitEmptyStrings()
                      .splitToList(section.fields().getOrDefault("needs", ""));
              return new Case(
                  "protocol/" + section.field("case"),
                  capabilities -> Abilities.of(executable).commands().containsAll(needs),
                  trial -> run(executable, needs, section.body(), trial));
            })
        .toList();
  }

  private static void run(Executable executable, List<String> needs, String script, Trial trial) {
    for (String command : needs) {
      if (!Abilities.of(executable).commands().contains(command)) {
        throw new UnsupportedFeatureException(executable.name() + " does not take " + command);
      }
    }
    trial.reproduceBy(script);
    String commands =
        script
            .lines()
            .filter(line -> !line.startsWith(";"))
            .collect(Collectors.joining("\n", "", "\n"))
            .replace("QF_UF", Abilities.logicOfBooleans(executable));
    Executable.Output output =
        executable.run(commands.getBytes(StandardCharsets.UTF_8), "case.smt2", trial.limit());
    if (output.failure().isPresent()) {
      throw new UnknownResultException(output.failure().get());
    }
    // The standard has print-success on by default, and most solvers have it off.
    boolean acknowledged = needs.contains("print-success");
    Iterator<String> replies =
        Replies.of(output).stream()
            .filter(reply -> acknowledged || !reply.equals("success"))
            .iterator();
    String command = "";
    for (String line : script.lines().toList()) {
      if (line.startsWith(REPLY) || (line.startsWith(REPLY_AFTER_AN_ERROR) && replies.hasNext())) {
        String reply = Iterators.getNext(replies, "nothing");
        String expected = line.substring(REPLY.length());
        trial.require(
            Pattern.compile(expected, Pattern.DOTALL).matcher(reply).matches(),
            "the reply to "
                + command
                + " should match "
                + expected
                + ", but is "
                + Lexer.excerpt(reply));
      } else if (line.startsWith("(")) {
        command = line;
      }
    }
    // A proof may come in several pieces.
    if (replies.hasNext() && !needs.contains("get-proof")) {
      trial.require(false, "there is a reply too many: " + Lexer.excerpt(replies.next()));
    }
  }
}
