package org.sarig.compatibility;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.sarig.cli.Main;
import org.sarig.spark.SarigJob;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists all that a program can rely on in the Sarig on the class path. Each line is one fact that
 * no addition can change, so a line that is gone is a break. It must compile against the release.
 */
public final class PublicSurface {
  private final SortedSet<String> facts = new TreeSet<>();

  private PublicSurface() {}

  public static void main(String[] args) throws Exception {
    list().forEach(System.out::println);
  }

  static SortedSet<String> list() throws Exception {
    PublicSurface surface = new PublicSurface();
    for (String file : resources("**/*.class")) {
      String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
      if (!name.startsWith(PublicSurface.class.getPackageName())) {
        surface.addClass(Class.forName(name, false, PublicSurface.class.getClassLoader()));
      }
    }
    for (String pattern : List.of("**/*.xml", "models/*.sarig", "lexicons/*.lexicon")) {
      resources(pattern).forEach(file -> surface.add("resource", file));
    }
    surface.addUimaTypes();
    surface.addCommands();
    return surface.facts;
  }

  private static List<String> resources(String pattern) throws IOException {
    List<String> files = new ArrayList<>();
    for (Resource resource :
        new PathMatchingResourcePatternResolver().getResources("classpath*:org/sarig/" + pattern)) {
      String url = resource.getURL().toString();
      files.add(url.substring(url.lastIndexOf("/org/sarig/") + 1));
    }
    files.removeIf(file -> file.contains("/internal/"));
    return files;
  }

  private void add(Object... parts) {
    facts.add(Arrays.stream(parts).map(String::valueOf).collect(Collectors.joining(" ")));
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  private void addClass(Class<?> type) throws IllegalAccessException {
    if (!isPublic(type)) {
      return;
    }
    add(type.isInterface() ? "interface" : "class", type.getName());
    boolean extensible = !Modifier.isFinal(type.getModifiers());
    if (extensible) {
      add("extensible", type.getName());
    }
    addMembers(type, type.getDeclaredConstructors(), extensible);
    // A member is listed for each class that has it, so that it may move to a superclass.
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      if (owner.getName().startsWith("org.sarig.")) {
        addMembers(type, owner.getDeclaredFields(), extensible);
        addMembers(type, owner.getDeclaredMethods(), extensible);
      }
      if (owner != type && owner != Object.class && isPublic(owner)) {
        add("subtype", type.getName(), owner.getName());
      }
    }
    for (Class<?> implemented : ClassUtils.getAllInterfacesForClassAsSet(type)) {
      if (implemented.getName().matches("(org\\.sarig|java)\\..*") && isPublic(implemented)) {
        add("subtype", type.getName(), implemented.getName());
      }
    }
    if (AnalysisComponent.class.isAssignableFrom(type)
        || CollectionReader.class.isAssignableFrom(type)) {
      addParameters(type);
    }
  }

  private void addMembers(Class<?> type, Member[] members, boolean extensible)
      throws IllegalAccessException {
    for (Member member : members) {
      int modifiers = member.getModifiers();
      if (member.isSynthetic()
          || !(Modifier.isPublic(modifiers) || (extensible && Modifier.isProtected(modifiers)))) {
        continue;
      }
      String signature = (Modifier.isStatic(modifiers) ? "static " : "") + signature(member);
      if (signature.contains(".internal.")) {
        continue;
      }
      add(Modifier.isPublic(modifiers) ? "public" : "protected", type.getName(), signature);
      // A compiler copies a constant's value into its callers.
      if (member instanceof Field field
          && Modifier.isStatic(modifiers)
          && field.getType() == String.class
          && field.trySetAccessible()) {
        add("constant", type.getName(), field.getName(), field.get(null));
      }
    }
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getGenericType().getTypeName() + " " + field.getName();
    }
    String name =
        member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    return Stream.of(((Executable) member).getGenericParameterTypes())
        .map(Type::getTypeName)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  private void addParameters(Class<?> component) {
    for (ConfigurationParameter parameter :
        ConfigurationParameterFactory.createConfigurationData(component).configurationParameters) {
      String type = parameter.getType() + (parameter.isMultiValued() ? "[]" : "");
      add("parameter", component.getName(), parameter.getName(), type);
    }
  }

  private void addUimaTypes() throws ResourceInitializationException {
    for (TypeDescription type :
        TypeSystemDescriptionFactory.createTypeSystemDescription().getTypes()) {
      if (type.getName().startsWith("org.sarig.") && !type.getName().contains(".internal.")) {
        add("type", type.getName(), type.getSupertypeName());
        for (FeatureDescription feature : type.getFeatures()) {
          String element =
              feature.getElementType() == null ? "" : "<" + feature.getElementType() + ">";
          add("feature", type.getName(), feature.getName(), feature.getRangeTypeName() + element);
        }
      }
    }
  }

  private void addCommands() throws ReflectiveOperationException {
    // By reflection, since the release has no other way to its list of commands.
    Method subcommands = Main.class.getDeclaredMethod("subcommands");
    subcommands.setAccessible(true);
    Constructor<Main> main =
        Main.class.getDeclaredConstructor(InputStream.class, OutputStream.class);
    main.setAccessible(true);
    CommandLine sarig =
        new CommandLine(
            main.newInstance(InputStream.nullInputStream(), OutputStream.nullOutputStream()));
    for (Object subcommand : (List<?>) subcommands.invoke(null)) {
      sarig.addSubcommand(subcommand);
    }
    addCommand("sarig", sarig.getCommandSpec());
    addCommand("SarigJob", new CommandLine(SarigJob.class).getCommandSpec());
  }

  private void addCommand(String name, CommandSpec command) {
    add("command", name);
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        add("flag", name, flag, option.arity().min() == 0 ? "alone" : "VALUE");
        if (option.isMultiValue()) {
          add("repeatable", name, flag);
        }
        if (option.completionCandidates() != null) {
          for (String value : option.completionCandidates()) {
            add("value", name, flag, value.toLowerCase(Locale.ROOT));
          }
        }
      }
    }
    for (int i = 1; i <= command.positionalParameters().size(); i++) {
      add("argument", name, i);
    }
    command
        .subcommands()
        .forEach((word, sub) -> addCommand(name + " " + word, sub.getCommandSpec()));
  }
}
