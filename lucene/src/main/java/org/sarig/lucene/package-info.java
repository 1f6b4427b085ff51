/**
 * Hebrew search for Lucene and Solr. {@link org.sarig.lucene.SarigTokenizer} puts each token's
 * lemma beside it; {@link org.sarig.lucene.SarigAnalyzer} and {@link
 * org.sarig.lucene.SarigTokenizerFactory} are the usual ways to get one.
 */
package org.sarig.lucene;
