package org.concordsmt.testsuite.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.google.common.collect.Streams;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.text.smtlib.syntax.TextDecoder;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.ProofStatus;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.input.Compression;
import org.concordsmt.testsuite.input.ScriptFiles;

/** The stored form of rows: one JSON object per line. Fields may be added, but never renamed. */
public final class JsonLines {
  /** Rises only with a change that older readers would misread. */
  private static final int VERSION = 1;

  /** Writes ASCII, which keeps even a lone surrogate and makes a cut harmless to the encoding. */
  static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private JsonLines() {}

  /**
   * Tells whether a file in a folder is taken for a report. Hidden files are drafts or checksums.
   */
  public static boolean isReport(String name) {
    return Compression.plainName(name).matches("[^._].*\\.(jsonl|ndjson|json)");
  }

  /**
   * Returns a row as a line, with its line feed. Only a row that needs attention keeps its script.
   */
  public static String line(Row row) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("file", row.file());
      json.writeStringField("solver", row.solver());
      json.writeStringField("outcome", row.outcome().toString());
      json.writeArrayFieldStart("answers");
      for (Verdict answer : row.answers()) {
        json.writeString(answer.toString());
      }
      json.writeEndArray();
      json.writeStringField("model", row.model().toString());
      json.writeStringField("finding", row.finding().toString());
      json.writeNumberField("millis", row.millis());
      json.writeStringField("message", row.message());
      json.writeStringField("theory", row.theory());
      if (row.unreadable()) {
        json.writeBooleanField("unreadable", true);
      }
      if (!row.brokenAssertion().isEmpty()) {
        json.writeStringField("brokenAssertion", row.brokenAssertion());
      }
      if (Status.of(row).needsAttention() && !row.script().isEmpty()) {
        json.writeStringField("script", row.script());
      }
      if (row.cpuMillis().isPresent()) {
        json.writeNumberField("cpuMillis", row.cpuMillis().getAsLong());
      }
      if (row.peakBytes().isPresent()) {
        json.writeNumberField("peakBytes", row.peakBytes().getAsLong());
      }
      if (!row.shrunkFile().isEmpty()) {
        json.writeStringField("shrunkFile", row.shrunkFile());
        json.writeStringField("shrunkScript", row.shrunkScript());
      }
      if (row.proof().isPresent()) {
        json.writeStringField("proof", row.proof().get().toString());
      }
      if (!row.lowered().isEmpty()) {
        json.writeFieldName("lowered");
        json.writeArray(row.lowered().toArray(new String[0]), 0, row.lowered().size());
      }
      if (!row.settings().isEmpty()) {
        json.writeStringField("settings", row.settings());
      }
      json.writeNumberField("version", VERSION);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /**
   * Reads the rows of a source, which may be compressed. A line that was cut off is passed over
   * with a warning, and unknown fields are ignored.
   *
   * @throws InvalidArgumentException if the source cannot be read, or a whole line is no row
   */
  public static List<Row> read(ScriptSource source, Consumer<String> warnings) {
    List<Row> rows = new ArrayList<>();
    try (BufferedReader lines = new BufferedReader(new TextDecoder(source.open()))) {
      int number = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String place = source.name() + ":" + ++number + ": ";
        String text = (line.startsWith("\ufeff") ? line.substring(1) : line).strip();
        try {
          if (!text.isEmpty()) {
            rows.add(parse(text));
          }
        } catch (JsonProcessingException e) {
          if (!text.equals("{") && !text.startsWith("{\"")) {
            throw new InvalidArgumentException(place + "not a row of a JSON Lines report", e);
          }
          warnings.accept(place + "passed over a line that is cut off");
        } catch (IllegalArgumentException e) {
          throw new InvalidArgumentException(place + e.getMessage(), e);
        }
      }
    } catch (IOException e) {
      throw new InvalidArgumentException(
          "cannot read " + source.name() + ": " + ScriptFiles.reason(e), e);
    }
    return rows;
  }

  private static Row parse(String line) throws JsonProcessingException {
    JsonNode json = Trees.READER.readTree(line);
    if (json.path("version").asInt(VERSION) > VERSION) {
      throw new IllegalArgumentException(
          "the row has format version "
              + Texts.line(json.path("version").toString())
              + ", and this Concord reads "
              + VERSION);
    }
    List<Verdict> answers = new ArrayList<>();
    json.path("answers").forEach(answer -> answers.add(constant(Verdict.class, answer.asText())));
    Row.Builder row =
        Row.builder(required(json, "file"), required(json, "solver"))
            .outcome(constant(Outcome.class, required(json, "outcome")))
            .answers(answers)
            .model(constant(ModelStatus.class, json.path("model").asText("none")))
            .finding(constant(Finding.class, json.path("finding").asText("none")))
            .millis(json.path("millis").asLong())
            .message(json.path("message").asText(""))
            .theory(json.path("theory").asText(""))
            .script(json.path("script").asText(""))
            .brokenAssertion(json.path("brokenAssertion").asText(""))
            .unreadable(json.path("unreadable").asBoolean())
            .lowered(Streams.stream(json.path("lowered")).map(JsonNode::asText).toList())
            .settings(json.path("settings").asText(""))
            .cpuMillis(number(json.path("cpuMillis")))
            .peakBytes(number(json.path("peakBytes")))
            .shrunk(json.path("shrunkFile").asText(""), json.path("shrunkScript").asText(""));
    if (json.has("proof")) {
      row.proof(constant(ProofStatus.class, json.path("proof").asText()));
    }
    return row.build();
  }

  private static OptionalLong number(JsonNode json) {
    return json.isNumber() ? OptionalLong.of(json.asLong()) : OptionalLong.empty();
  }

  private static String required(JsonNode json, String field) {
    if (!json.path(field).isTextual()) {
      throw new IllegalArgumentException("the row lacks the text field \"" + field + "\"");
    }
    return json.path(field).asText();
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String text) {
    for (E constant : type.getEnumConstants()) {
      if (constant.toString().equals(text)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(
        "expected one of "
            + Arrays.toString(type.getEnumConstants())
            + ", found \""
            + Texts.line(text)
            + "\"");
  }

  /** A class apart, because the mapper is slow to start and writing does not need it. */
  private static final class Trees {
    static final ObjectReader READER =
        new ObjectMapper().reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Trees() {}
  }
}
