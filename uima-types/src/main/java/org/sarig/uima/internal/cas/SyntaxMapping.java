package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.tcas.Annotation;
import org.sarig.internal.corpus.Word;
import org.sarig.uima.type.ConllUWord;
import org.sarig.uima.type.WordProbability;

/**
 * Maps what links the words of one sentence: the tree, the enhanced graph and, with them, the cells
 * that only CoNLL-U has. As in DKPro, the root is a {@link ROOT} from a word to itself.
 */
final class SyntaxMapping {
  private static final Pattern ENHANCED = Pattern.compile("(0|[1-9][0-9]{0,8}):(.+)");

  private static final String PACKAGE = Dependency.class.getPackageName() + ".";
  private static final String GENERAL = Dependency.class.getSimpleName();

  /** The relations whose types DKPro names otherwise. Only the arc from the root is a ROOT. */
  private static final Map<String, String> TYPE_NAMES =
      Map.of("OBJ", "DOBJ", "AUX", "AUX0", "ROOT", GENERAL);

  private final IndexEdits edits;
  private final List<Token> words;
  private final IdentityHashMap<Token, Integer> positions = new IdentityHashMap<>();

  SyntaxMapping(IndexEdits edits, List<Token> words) {
    this.edits = edits;
    this.words = words;
  }

  Word read(Token word, List<Annotation> links) {
    int head = Word.NO_HEAD;
    String relation = "";
    String deps = "";
    String misc = "";
    double probability = Double.NaN;
    for (Annotation link : links) {
      if (link instanceof Dependency dependency && head(dependency) != Word.NO_HEAD) {
        String type = Values.orEmpty(dependency.getDependencyType());
        if (WordLinks.isBasic(dependency)) {
          head = head(dependency);
          relation = type;
        } else {
          deps += (deps.isEmpty() ? "" : "|") + head(dependency) + ":" + type;
        }
      } else if (link instanceof WordProbability posterior) {
        probability = posterior.getValue();
      } else if (link instanceof ConllUWord cells) {
        deps = cells.getDeps() == null ? deps : cells.getDeps();
        misc = Values.orEmpty(cells.getMisc());
      }
    }
    return new Word(MorphologyMapping.read(word), head, relation, deps, misc, probability);
  }

  private int head(Dependency dependency) {
    if (dependency instanceof ROOT || dependency.getDependent().equals(dependency.getGovernor())) {
      return 0;
    }
    for (int i = positions.size(); i < words.size(); i++) {
      positions.put(words.get(i), i + 1);
    }
    return positions.getOrDefault(dependency.getGovernor(), Word.NO_HEAD);
  }

  void writeHead(int index, Word word) {
    if (word.head() >= 0 && word.head() <= words.size()) {
      link(index, word.head(), word.relation(), DependencyFlavor.BASIC);
    }
  }

  /** Writes DEPS as enhanced dependencies if they can say it all, and else keeps the cell. */
  void writeCells(int index, Word word) {
    List<Matcher> edges = enhancedEdges(index, word.deps());
    for (Matcher edge : edges) {
      link(index, Integer.parseInt(edge.group(1)), edge.group(2), DependencyFlavor.ENHANCED);
    }
    String deps = edges.isEmpty() ? word.deps() : "";
    if ((!deps.isEmpty() || !word.misc().isEmpty())
        && CasTypes.has(edits.jcas(), ConllUWord.class)) {
      Token token = words.get(index);
      ConllUWord cells = edits.add(new ConllUWord(edits.jcas(), token.getBegin(), token.getEnd()));
      cells.setToken(token);
      cells.setDeps(Values.orNull(deps));
      cells.setMisc(Values.orNull(word.misc()));
    }
  }

  private List<Matcher> enhancedEdges(int index, String deps) {
    List<Matcher> edges = new ArrayList<>();
    for (String item : deps.split("\\|", -1)) {
      Matcher edge = ENHANCED.matcher(item);
      int head = edge.matches() ? Integer.parseInt(edge.group(1)) : Word.NO_HEAD;
      // A root edge is a ROOT, which sorts apart from the others and would lose its place.
      boolean mixedRoot = head == 0 && !item.equals(deps);
      if (head < 0 || head > words.size() || head == index + 1 || mixedRoot) {
        return List.of();
      }
      edges.add(edge);
    }
    return edges;
  }

  private void link(int index, int head, String relation, String flavor) {
    Token dependent = words.get(index);
    Type type =
        CasTypes.subtype(
            edits.jcas(), PACKAGE + typeName(head, relation, flavor), Dependency.class);
    Dependency dependency =
        (Dependency)
            edits.jcas().getCas().createAnnotation(type, dependent.getBegin(), dependent.getEnd());
    dependency.setDependent(dependent);
    dependency.setGovernor(head == 0 ? dependent : words.get(head - 1));
    dependency.setDependencyType(Values.orNull(relation));
    dependency.setFlavor(flavor);
    edits.add(dependency);
  }

  /** A relation such as nsubj:pass has the type of nsubj. */
  private static String typeName(int head, String relation, String flavor) {
    if (head == 0) {
      return ROOT.class.getSimpleName();
    }
    int colon = relation.indexOf(':');
    String name = (colon < 0 ? relation : relation.substring(0, colon)).toUpperCase(Locale.ROOT);
    return flavor.equals(DependencyFlavor.BASIC) ? TYPE_NAMES.getOrDefault(name, name) : GENERAL;
  }
}
