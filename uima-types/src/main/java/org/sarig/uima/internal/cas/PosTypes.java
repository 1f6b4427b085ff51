package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** DKPro's subtypes of POS, and the tags of Universal Dependencies that they stand for. */
public final class PosTypes {
  private static final String PACKAGE = POS.class.getPackageName() + ".";
  private static final Map<String, String> TYPE_OF_TAG = new HashMap<>();
  private static final Map<String, String> TAG_OF_TYPE = new HashMap<>();

  static {
    Properties types = new Properties();
    try (InputStream in = PosTypes.class.getResourceAsStream("pos-types.properties")) {
      types.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String type : types.stringPropertyNames()) {
      List<String> tags = List.of(types.getProperty(type).split(" "));
      tags.forEach(tag -> TYPE_OF_TAG.put(tag, PACKAGE + type));
      TAG_OF_TYPE.put(PACKAGE + type, tags.get(0));
    }
  }

  private PosTypes() {}

  static String typeName(String tag) {
    return TYPE_OF_TAG.getOrDefault(tag, TypeNames.PART_OF_SPEECH);
  }

  /** Returns the UD tag of a type, or nothing. */
  static String tag(String typeName) {
    return TAG_OF_TYPE.getOrDefault(typeName, "");
  }

  /** Returns the UD tag for a tag of UD or of SPMRL Hebrew, and X for any other. */
  public static String universal(String tag) {
    return TAG_OF_TYPE.getOrDefault(typeName(tag), "X");
  }
}
