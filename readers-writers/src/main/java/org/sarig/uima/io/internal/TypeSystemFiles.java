package org.sarig.uima.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.TextInput;
import org.sarig.uima.internal.cas.EmptyCas;
import org.xml.sax.SAXException;

/** The type systems that go with XMI files, each joined with Sarig's own. */
public final class TypeSystemFiles {
  public static final String NAME = "TypeSystem.xml";

  private TypeSystemFiles() {}

  /** DKPro writes the name in lower case, and INCEpTION does not. */
  public static boolean isTypeSystem(Path file) {
    return CompressedInput.plainName(String.valueOf(file.getFileName())).equalsIgnoreCase(NAME);
  }

  /** Lists the type systems in the directory of a file. */
  public static List<Path> beside(Path file) {
    return Stream.of(NAME, NAME.toLowerCase(Locale.ROOT))
        .flatMap(
            name ->
                Stream.concat(Stream.of(""), CompressedInput.ENDINGS.stream())
                    .map(ending -> file.resolveSibling(name + ending)))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Returns Sarig's types and those of the files. */
  public static TypeSystemDescription read(Collection<Path> files) {
    TypeSystemDescription types = EmptyCas.typeSystem();
    // An export has a copy of the same file for each document.
    Set<String> seen = new HashSet<>();
    for (Path file : files) {
      String xml = TextInput.read(file, null);
      if (seen.add(xml)) {
        types = join(types, xml, file);
      }
    }
    return types;
  }

  private static TypeSystemDescription join(TypeSystemDescription types, String xml, Path file) {
    try {
      XMLInputSource source =
          new XMLInputSource(
              new ByteArrayInputStream(xml.replaceFirst("^<\\?xml[^>]*>", "").getBytes(UTF_8)),
              file.toAbsolutePath().toFile());
      TypeSystemDescription own = UIMAFramework.getXMLParser().parseTypeSystemDescription(source);
      TypeSystemDescription joined = CasCreationUtils.mergeTypeSystems(List.of(types, own));
      for (TypeDescription type : joined.getTypes()) {
        requireType(joined, type.getSupertypeName(), file);
        Stream.of(type.getFeatures())
            .forEach(feature -> requireType(joined, feature.getRangeTypeName(), file));
      }
      return joined;
    } catch (InvalidXMLException e) {
      throw new SarigException(file + ": not a UIMA type system: " + cause(e), e);
    } catch (ResourceInitializationException e) {
      throw new SarigException(
          file + ": does not agree with the other type systems: " + cause(e), e);
    }
  }

  private static void requireType(TypeSystemDescription types, @Nullable String name, Path file) {
    if (name == null || (!name.startsWith("uima.") && types.getType(name) == null)) {
      throw new SarigException(file + ": uses the type " + name + " but does not describe it");
    }
  }

  private static String cause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause != null ? cause(cause) : String.valueOf(failure.getMessage());
  }

  /**
   * Returns the content for a type system file. It keeps the types of a file that is there, since
   * other documents in that directory may need them.
   */
  public static byte[] content(TypeSystemDescription types, Path file) {
    TypeSystemDescription all =
        Files.exists(file) ? join(types, TextInput.read(file, null), file) : types;
    try {
      ByteArrayOutputStream xml = new ByteArrayOutputStream();
      // Resolved, since tools without Sarig's jars cannot follow an import by name.
      CasCreationUtils.mergeTypeSystems(List.of(all)).toXML(xml);
      return xml.toByteArray();
    } catch (ResourceInitializationException | SAXException | IOException e) {
      throw new SarigException(file + ": cannot describe the types: " + cause(e), e);
    }
  }
}
