package org.sarig.internal.transition.disambiguation;

import java.util.List;
import java.util.Set;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.scoring.linear.Templates;

/** A disambiguation system without its weights: its kind and its compiled templates. */
public final class MorphScheme {
  private static final List<String> SECTIONS =
      List.of("reading", "context", "transition", "endtoken", "idle");

  final Tuning tuning;
  final Unit unit;
  final Padding padding;
  final Templates reading;
  final Templates context;
  final Templates transition;
  final Templates endToken;
  final Templates idle;
  final boolean readsOutgoing;
  final Set<MorphFeatures.Past> seenPast;
  final boolean aligns;
  final boolean merges;
  private final TemplateFile file;

  public MorphScheme(Unit unit, Padding padding, TemplateFile file, Tuning tuning) {
    this.tuning = tuning;
    this.unit = unit;
    this.padding = padding;
    this.file = file;
    List<Templates> sections = compile(file);
    reading = sections.get(0);
    context = sections.get(1);
    transition = sections.get(2);
    endToken = sections.get(3);
    idle = sections.get(4);
    readsOutgoing = transition.uses("n");
    seenPast = MorphFeatures.Past.seenBy(sections);
    aligns = tuning.isOn(Setting.ALIGN, padding == Padding.ENDTOKEN);
    merges = tuning.isOn(Setting.MERGE, padding == Padding.ENDTOKEN);
  }

  public Tuning tuning() {
    return tuning;
  }

  /** Compiles a file's sections, which shows its mistakes. */
  public static List<Templates> compile(TemplateFile file) {
    return file.compile(SECTIONS, MorphFeatures.VOCABULARIES);
  }

  public TemplateFile templates() {
    return file;
  }

  public void write(SectionWriter out) {
    out.writeString(unit.name());
    out.writeString(padding.name());
    file.write(out);
  }

  public static MorphScheme read(SectionReader in) {
    return new MorphScheme(
        in.readEnum(Unit.class), in.readEnum(Padding.class), TemplateFile.read(in), in.tuning());
  }
}
