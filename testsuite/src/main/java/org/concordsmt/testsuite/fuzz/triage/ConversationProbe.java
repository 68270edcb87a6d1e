package org.concordsmt.testsuite.fuzz.triage;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.concordsmt.api.Command;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.fuzz.generate.ScriptTexts;
import org.concordsmt.testsuite.fuzz.judge.ConversationRun;
import org.concordsmt.testsuite.fuzz.judge.Fault;
import org.concordsmt.testsuite.fuzz.judge.FaultException;
import org.concordsmt.testsuite.shrink.Commands;

/** Plays conversations on a default prover, and looks for a fault like the one that it had. */
record ConversationProbe(
    Fault fault, FaultException first, Function<List<Command>, Optional<FaultException>> play)
    implements Probe {
  @Override
  public boolean test(List<Command> candidate) {
    return ScriptTexts.isScript(candidate)
        && play.apply(candidate).filter(first::isLike).isPresent();
  }

  /** Drops all before the last time that the stack was empty, if the fault does not need it. */
  List<Command> fromEmptyStack(List<Command> commands) {
    int start = 0;
    long levels = 0;
    for (int i = 0; i < commands.size() - 1; i++) {
      Command command = commands.get(i);
      levels = Commands.levelsAfter(command, levels);
      start =
          levels == 0 && (command instanceof Command.Pop || command instanceof Command.Reset)
              ? i + 1
              : start;
    }
    List<Command> end = commands.subList(start, commands.size());
    return start > 0 && test(end) ? end : commands;
  }

  @Override
  public Evidence replay(List<Command> script, List<Command> beforeLowering) {
    ScriptSource saved = ScriptSource.ofText("the shrunk script", ScriptTexts.print(script));
    Optional<FaultException> again =
        play.apply(ConversationRun.callsOf(saved)).filter(first::isLike);
    return new Evidence(
        first.kind + " with the default settings on " + fault.solver(),
        List.of(String.valueOf(again.orElse(first).getMessage())),
        again.isPresent(),
        Optional.empty(),
        script);
  }
}
