/**
 * That paper's baselines and its channel models. The HMM is also the phrase-structure parser's
 * tagger.
 */
package org.sarig.internal.earlier.hmm;
