package org.sarig.internal.model;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.disambiguation.Disambiguator;
import org.sarig.internal.joint.JointParser;
import org.sarig.internal.modelfile.ModelFile;
import org.sarig.internal.modelfile.SectionWriter;
import org.sarig.internal.pcfg.PhraseParser;

/** What a method of training makes: a disambiguator, and a parser if it has one. */
public record Decoders(Method method, Disambiguator disambiguator, @Nullable JointParser parser) {
  private static final String DISAMBIGUATOR = "disambiguator";
  private static final String PARSER = "parser";

  /** Returns the parser of a model that builds phrases in place of dependencies. */
  public @Nullable PhraseParser phraseParser() {
    return disambiguator instanceof PhraseParser phrases ? phrases : null;
  }

  void write(BiConsumer<String, Consumer<SectionWriter>> sections) {
    sections.accept("method", out -> out.writeString(method.name()));
    sections.accept(DISAMBIGUATOR, disambiguator::write);
    if (parser != null) {
      sections.accept(PARSER, parser::write);
    }
  }

  static Decoders read(ModelFile file) {
    Method method = file.section("method").readEnum(Method.class);
    return new Decoders(
        method,
        method.readDisambiguator(file.section(DISAMBIGUATOR)),
        method == Method.JOINT ? JointParser.read(file.section(PARSER)) : null);
  }
}
