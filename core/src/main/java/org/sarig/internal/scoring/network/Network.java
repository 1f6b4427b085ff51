package org.sarig.internal.scoring.network;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Reading;

/**
 * The small network that distil makes. It is read-only and safe to share.
 *
 * <p>A token is a sum of {@link HashedRows}, and residual LSTMs read the tokens in both directions.
 * A word's vector comes from its token's, its cut and its own letters, and not from how other
 * tokens are read. So each word of a lattice is scored once, before the search: {@link
 * SentenceScores} has the cuts and the tags, and {@link ArcScores} the arcs and their relations.
 */
public final class Network {
  final Map<String, Integer> productivity = new HashMap<>();
  final Affixes prefixes;
  final Affixes suffixes;
  final TagParts tags;
  final HashedRows table;

  final Layer parts;
  final SyntaxHead syntax;

  private final Map<String, String> about = new LinkedHashMap<>();
  private final int checksum;
  private final Layer types;
  private final List<BiLstm> layers = new ArrayList<>();
  private final Openings openings = new Openings();
  private final int width;

  /** From a token's vector to its scores for cuts, and to its share in a host and in a prefix. */
  private final Layer outputs;

  private final Matrix toSuffix;
  private final Matrix letters;
  private final Matrix prefixRows;
  private final Matrix suffixRows;
  private final Matrix slotRows;

  private Network(Container file) {
    checksum = file.checksum();
    SectionReader in = file.section("about");
    for (int left = in.readSize(); left > 0; left--) {
      about.put(in.readString(), in.readString());
    }
    in = file.section("scheme");
    for (int left = in.readSize(); left > 0; left--) {
      productivity.put(in.readString(), in.readCount());
    }
    prefixes = new Affixes(in, true);
    suffixes = new Affixes(in, false);
    tags = new TagParts(in);
    List<String> relations = in.readList(in::readString);
    table = new HashedRows(file.section("table"));
    Parameters weights = new Parameters(file.section("weights"));
    types = weights.layer("types", table.width(), Parameters.ANY);
    width = types.outputs();
    do {
      layers.add(new BiLstm(weights, layers.size(), width));
    } while (weights.has("ahead" + layers.size()));
    outputs =
        Layer.joined(
            List.of(
                weights.layer("cuts", width, prefixes.size() + suffixes.size() + table.width()),
                new Layer(weights.matrix("words.host", width, width), new float[width]),
                new Layer(weights.matrix("words.prefix", width, width), new float[width])));
    toSuffix = weights.matrix("words.suffix", width, width);
    letters = weights.matrix("words.letters", table.width(), width);
    prefixRows = weights.matrix("words.prefixes", prefixes.size() + 1, width);
    suffixRows = weights.matrix("words.suffixes", suffixes.size() + 1, width);
    slotRows = weights.matrix("words.slots", 2 * NetworkToken.REACH + 1, width);
    parts = weights.layer("parts", width, tags.size());
    syntax = new SyntaxHead(weights, width, tags.size(), relations);
  }

  /** Reads and checks a network's file, which {@code place} names in errors. */
  public static Network read(String place, InputStream in) {
    return new Network(Container.read(Container.Kind.NETWORK, place, in));
  }

  /** Returns what the file says of itself, such as its teacher. */
  public Map<String, String> about() {
    return Collections.unmodifiableMap(about);
  }

  public int checksum() {
    return checksum;
  }

  public List<String> relations() {
    return syntax.relations;
  }

  public boolean knowsTag(String upos) {
    return tags.knows(upos);
  }

  /** Does all the work on a token that no sentence changes. */
  public NetworkToken prepare(String key, List<Reading> readings) {
    return new NetworkToken(this, key, readings);
  }

  /**
   * A token in its sentence.
   *
   * @param outputs first the scores of the prefixes and the suffixes, and the stem that it wants
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Encoded(float[] vector, float[] outputs) {}

  Encoded[] encode(List<NetworkToken> tokens, Tuning tuning) {
    float[][] vectors = inContext(tokens, tuning);
    float[][] all = outputs.applyAll(vectors);
    return IntStream.range(0, all.length)
        .mapToObj(t -> new Encoded(vectors[t], all[t]))
        .toArray(Encoded[]::new);
  }

  private float[][] inContext(List<NetworkToken> tokens, Tuning tuning) {
    float[][] vectors = new float[tokens.size()][];
    float[][] gates = new float[tokens.size()][];
    open(tokens, tuning, vectors, gates);
    Arrays.setAll(vectors, token -> vectors[token].clone());
    layers.get(0).addStates(gates, vectors, tuning);
    for (BiLstm layer : layers.subList(1, layers.size())) {
      layer.addStates(layer.gates(vectors, tuning), vectors, tuning);
    }
    return vectors;
  }

  /** Fills in each token's own vector and its share in the first layer's gates. Both are shared. */
  private void open(List<NetworkToken> tokens, Tuning tuning, float[][] vectors, float[][] gates) {
    int[] missing = new int[tokens.size()];
    int count = 0;
    for (int t = 0; t < tokens.size(); t++) {
      Openings.Opening known = openings.find(tokens.get(t), tuning);
      if (known == null) {
        missing[count++] = t;
      } else {
        vectors[t] = known.vector();
        gates[t] = known.gates();
      }
    }
    float[][] sums = new float[count][];
    Arrays.setAll(sums, m -> table.sum(tokens.get(missing[m]).rows));
    float[][] newVectors = types.applyAll(sums);
    Arrays.stream(newVectors).forEach(Vectors::relu);
    float[][] newGates = layers.get(0).gates(newVectors, tuning);
    for (int m = 0; m < count; m++) {
      vectors[missing[m]] = newVectors[m];
      gates[missing[m]] = newGates[m];
      openings.offer(
          new Openings.Opening(tokens.get(missing[m]), tuning, newVectors[m], newGates[m]));
    }
  }

  /** Returns the vector of each word of a cut. */
  float[][] words(Encoded token, NetworkToken.Cut cut) {
    float[][] words = new float[cut.slots().length][];
    for (int w = 0; w < words.length; w++) {
      int slot = cut.slots()[w];
      float[] word = slotRows.row(slot).clone();
      Vectors.add(prefixRows.row(cut.prefix()), word);
      Vectors.add(suffixRows.row(cut.suffix()), word);
      letters.addProduct(table.sum(cut.rows()[w]), word);
      if (slot > NetworkToken.REACH) {
        toSuffix.addProduct(token.vector, word);
      } else {
        int from = token.outputs.length - (slot == 0 ? 2 : 1) * width;
        Vectors.add(Arrays.copyOfRange(token.outputs, from, from + width), word);
      }
      words[w] = Vectors.relu(word);
    }
    return words;
  }
}
