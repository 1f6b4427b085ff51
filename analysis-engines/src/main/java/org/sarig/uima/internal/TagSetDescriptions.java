package org.sarig.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.util.List;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.sarig.internal.model.Model;
import org.sarig.uima.internal.cas.CasTypes;
import org.sarig.uima.internal.cas.TypeNames;

/** Describes a model's tag sets in the CAS, as DKPro's components do. */
public final class TagSetDescriptions {
  /** The tags that an annotator can give to one type of annotation. */
  public record TagSet(String layer, List<String> tags) {}

  private static final Set<String> UNIVERSAL_TAGS =
      Set.of(
          "ADJ ADP ADV AUX CCONJ CONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
              .split(" "));

  private TagSetDescriptions() {}

  public static TagSet partsOfSpeech(Model model) {
    List<String> fine = sorted(model.xposTags());
    return new TagSet(TypeNames.PART_OF_SPEECH, fine.isEmpty() ? sorted(model.uposTags()) : fine);
  }

  public static TagSet features(Model model) {
    return new TagSet(TypeNames.FEATURES, sorted(model.features()));
  }

  public static TagSet relations(Model model) {
    return new TagSet(TypeNames.DEPENDENCY, sorted(model.relations()));
  }

  private static List<String> sorted(List<String> tags) {
    return tags.stream().filter(tag -> !tag.isEmpty()).sorted().toList();
  }

  /** Adds a description, in place of any other of the annotations that it replaces. */
  public static void describe(
      JCas jcas, TagSet tagSet, Model model, ModelChoice choice, String component) {
    if (!CasTypes.has(jcas, TagsetDescription.class)) {
      return;
    }
    for (TagsetDescription old : jcas.select(TagsetDescription.class).asList()) {
      if (tagSet.layer().equals(old.getLayer()) && !old.getInput()) {
        old.removeFromIndexes();
      }
    }
    FSArray<TagDescription> tags = new FSArray<>(jcas, tagSet.tags().size());
    for (int i = 0; i < tags.size(); i++) {
      TagDescription tag = new TagDescription(jcas);
      tag.setName(tagSet.tags().get(i));
      tags.set(i, tag);
    }
    String name = model.properties().getOrDefault("name", "");
    TagsetDescription description = new TagsetDescription(jcas, 0, jcas.getDocumentText().length());
    description.setLayer(tagSet.layer());
    description.setName(UNIVERSAL_TAGS.containsAll(sorted(model.uposTags())) ? "ud" : name);
    description.setTags(tags);
    description.setComponentName(component);
    description.setModelLanguage(model.properties().get("language"));
    description.setModelVariant(name);
    description.setModelLocation(choice.location());
    description.addToIndexes();
  }
}
