package org.sarig.cli.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.sarig.uima.io.internal.TypeSystemFiles;

/**
 * What a first walk through the input finds.
 *
 * @param typeSystems the files that describe XMI documents
 */
record Survey(long documents, List<Document> typeSystems) {
  static Survey of(BatchSettings settings, Path excluded) {
    long count = 0;
    List<Document> typeSystems = new ArrayList<>();
    try (DocumentWalk documents = new DocumentWalk(settings.input(), excluded)) {
      for (Document document = documents.next(); document != null; document = documents.next()) {
        if (settings.isTypeSystem(document)) {
          typeSystems.add(document);
        } else {
          count++;
        }
      }
    }
    return new Survey(count, typeSystems);
  }

  /** Joins all type systems, since the engine's documents share one. */
  TypeSystemDescription types(BatchSettings settings) {
    return TypeSystemFiles.read(
        Stream.concat(settings.typeSystems().stream(), typeSystems.stream().map(Document::input))
            .toList());
  }

  /** Lists where XMI output needs its type system: at the top, and wherever the input had one. */
  Set<Path> typeSystemTargets() {
    Set<Path> targets = new LinkedHashSet<>(List.of(Path.of(TypeSystemFiles.NAME)));
    typeSystems.forEach(file -> targets.add(file.relative().resolveSibling(TypeSystemFiles.NAME)));
    return targets;
  }
}
