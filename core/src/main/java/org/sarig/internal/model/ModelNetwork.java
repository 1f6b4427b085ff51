package org.sarig.internal.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.base.SharedCache;
import org.sarig.internal.io.ClassPath;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.scoring.network.Network;

/**
 * A model's network. One from the class path is stored as its name and checksum, so that models can
 * share it, and any other whole. So a released one never changes: a changed network gets a new
 * name.
 */
public final class ModelNetwork {
  static final String SECTION = "network";

  private static final SharedCache<String, Network> BUNDLED = new SharedCache<>();

  private final Network network;

  /** Empty for a network that the model holds. */
  private final String name;

  /** Empty for a network on the class path. */
  private final byte[] file;

  private ModelNetwork(Network network, String name, byte[] file) {
    this.network = network;
    this.name = name;
    this.file = file;
  }

  /** Loads a network from the class path by its name, or else a file. */
  public static ModelNetwork load(String nameOrPath) {
    URL url = resource(nameOrPath);
    if (url != null) {
      return bundled(nameOrPath, url);
    }
    try (InputStream in = CompressedInput.open(Path.of(nameOrPath))) {
      return held(nameOrPath, in.readAllBytes());
    } catch (IOException e) {
      throw IoErrors.cannotRead(nameOrPath, e);
    } catch (InvalidPathException e) {
      throw new SarigException(nameOrPath + ": not a file name: " + e.getReason(), e);
    }
  }

  private static @Nullable URL resource(String name) {
    return name.matches("[a-z0-9-]+")
        ? ClassPath.find("org/sarig/networks/" + name + ".network")
        : null;
  }

  private static ModelNetwork bundled(String name, URL url) {
    Network network =
        BUNDLED.get(
            url.toString(),
            () -> {
              try (InputStream in = url.openStream()) {
                return Network.read(url.toString(), in);
              } catch (IOException e) {
                throw IoErrors.cannotRead(url.toString(), e);
              }
            });
    return new ModelNetwork(network, name, new byte[0]);
  }

  private static ModelNetwork held(String place, byte[] file) {
    return new ModelNetwork(Network.read(place, new ByteArrayInputStream(file)), "", file);
  }

  public Network network() {
    return network;
  }

  void write(SectionWriter out) {
    out.writeString(name);
    out.writeInt(network.checksum());
    out.writeBytes(file);
  }

  static ModelNetwork read(SectionReader in) {
    String name = in.readString();
    int checksum = in.readInt();
    byte[] file = in.readBytes();
    if (name.isEmpty()) {
      return held(in.place(), file);
    }
    URL url = resource(name);
    if (url == null) {
      throw new SarigException(
          in.place()
              + ": the network '"
              + name
              + "' is not on the class path: add org.sarig:sarig-network-"
              + name);
    }
    ModelNetwork found = bundled(name, url);
    if (found.network.checksum() != checksum) {
      throw new SarigException(
          in.place()
              + ": the model was made with another network '"
              + name
              + "' than the one on the class path");
    }
    return found;
  }
}
