package org.sarig.uima.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.MalformedURLException;
import java.nio.charset.Charset;
import org.apache.uima.UimaContext;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.io.JCasResourceCollectionReader_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.CompressionUtils;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;
import org.sarig.uima.internal.cas.Encodings;
import org.sarig.uima.internal.cas.UimaErrors;
import org.springframework.core.io.Resource;

/** Reads a file into each CAS. It unpacks the file, detects its encoding and names it in errors. */
public abstract class ReaderBase extends JCasResourceCollectionReader_ImplBase {
  /**
   * The files' encoding. By default, and for "auto", UTF-8, UTF-16, windows-1255 and ISO-8859-8 are
   * detected.
   */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  private @Nullable Charset charset;

  ReaderBase() {}

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      charset = Encodings.named(sourceEncoding);
    } catch (SarigException e) {
      throw UimaErrors.initializing(e);
    }
  }

  @Override
  public void getNext(JCas jcas) throws CollectionException {
    Resource file = nextFile();
    String name = decoded(file.getPath());
    try (InputStream stored = file.getInputStream();
        InputStream bytes = CompressionUtils.getInputStream(file.getLocation(), stored);
        Reader text = TextInput.open(bytes, name, charset)) {
      read(text, name, jcas);
    } catch (IOException e) {
      throw UimaErrors.reading(IoErrors.cannotRead(name, e));
    } catch (SarigException e) {
      throw UimaErrors.reading(e);
    }
    describe(jcas, file);
  }

  /**
   * DKPro cuts the location off the front of each file's URL, which Spring has normalized by then.
   * So the location must be spelt as those URLs are: absolute, and without "." or "..".
   */
  @Override
  protected String locationToUrl(String location) throws MalformedURLException {
    boolean isPath = location.indexOf(':') < 2;
    if (!isPath && !location.matches("file:(?!//[^/]).*")) {
      return super.locationToUrl(location);
    }
    File file = new File(isPath ? location : decoded(location.substring("file:".length())));
    return file.toURI().normalize().toURL().toString();
  }

  /** Fills the empty CAS. */
  abstract void read(Reader text, String name, JCas jcas) throws IOException;

  /** Adds the metadata, unless the file brought its own. */
  private void describe(JCas jcas, Resource file) {
    String language = getLanguage() == null ? jcas.getDocumentLanguage() : getLanguage();
    if (!(jcas.getDocumentAnnotationFs() instanceof DocumentMetaData)) {
      initCas(jcas, file);
      // DKPro's writers decode these as if they were web forms, where a plus sign is a space.
      DocumentMetaData metadata = DocumentMetaData.get(jcas);
      metadata.setDocumentUri(metadata.getDocumentUri().replace("+", "%2B"));
      if (metadata.getDocumentBaseUri() != null) {
        metadata.setDocumentBaseUri(metadata.getDocumentBaseUri().replace("+", "%2B"));
      }
    }
    jcas.setDocumentLanguage(language);
  }

  private static String decoded(String path) {
    return java.net.URLDecoder.decode(
        path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
