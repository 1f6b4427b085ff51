package org.sarig.internal.transition.dependency;

import java.util.List;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.scoring.linear.Templates;

/** An arc system without its weights: its kind, its labels and its compiled templates. */
public final class ArcScheme {
  final Tuning tuning;
  final ArcSystemKind kind;
  final LabelSet labels;
  final TreeRules rules;

  final Templates action;
  final Templates label;
  final boolean readsDependents;
  private final TemplateFile file;

  public ArcScheme(ArcSystemKind kind, LabelSet labels, TemplateFile file, Tuning tuning) {
    this(kind, labels, file, tuning, TreeRules.NONE);
  }

  private ArcScheme(
      ArcSystemKind kind, LabelSet labels, TemplateFile file, Tuning tuning, TreeRules rules) {
    this.rules = rules;
    this.tuning = tuning;
    this.kind = kind;
    this.labels = labels;
    this.file = file;
    List<Templates> sections = compile(file);
    action = sections.get(0);
    label = sections.get(1);
    readsDependents =
        sections.stream().anyMatch(s -> s.uses("L.dependent") || s.uses("R.dependent"));
  }

  /** Compiles a file's sections, which shows its mistakes. */
  public static List<Templates> compile(TemplateFile file) {
    return file.compile(List.of("action", "label"), ArcFeatures.VOCABULARIES);
  }

  /** Returns this scheme for use. Training goes without rules, as a gold tree may break one. */
  public ArcScheme with(TreeRules newRules) {
    return new ArcScheme(kind, labels, file, tuning, newRules);
  }

  public LabelSet labels() {
    return labels;
  }

  public TemplateFile templates() {
    return file;
  }

  /** Returns the number of outcomes that a row of weights may have. */
  public int outcomes() {
    return Transitions.outcomes(labels.size());
  }

  public void write(SectionWriter out) {
    out.writeString(kind.name());
    labels.write(out);
    file.write(out);
    rules.write(out);
  }

  public static ArcScheme read(SectionReader in) {
    ArcScheme scheme =
        new ArcScheme(
            in.readEnum(ArcSystemKind.class),
            LabelSet.read(in),
            TemplateFile.read(in),
            in.tuning());
    return scheme.with(TreeRules.read(in, scheme.labels));
  }
}
