package org.concordsmt.core.smtlib.script;

import java.io.InputStream;
import java.util.Locale;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Script;
import org.concordsmt.core.btor2.Btor2Reader;
import org.concordsmt.core.smtlib.read.CommandReader;
import org.concordsmt.core.smtlib.read.CommandSource;
import org.concordsmt.core.smtlib.read.Hooks;
import org.concordsmt.core.smtlib.syntax.TextDecoder;

/** The languages that scripts are read from. */
public enum Format {
  /** SMT-LIB, with its dialects and the commands of SyGuS. */
  SMTLIB,
  BTOR2;

  /** Returns the format that a file's name suggests; an ending for compression does not count. */
  public static Format of(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).matches("(?s).*\\.btor2?(\\.(gz|bz2|xz|zst))?")
        ? BTOR2
        : SMTLIB;
  }

  /** Starts to read a stream, which the caller closes; {@code source} names it in messages. */
  public CommandSource open(InputStream input, String source) {
    TextDecoder text = new TextDecoder(input);
    return this == SMTLIB
        ? new CommandReader(text, source, Hooks.NONE)
        : new ListSource(() -> Btor2Reader.read(text, source), source);
  }

  /**
   * Reads a whole stream, which the caller closes.
   *
   * @throws ParseException at the first error, or if there is no command at all
   */
  public Script read(InputStream input, String source) {
    return Parser.nonEmpty(Parser.collect(open(input, source)), source);
  }
}
