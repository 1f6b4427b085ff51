/** What the annotators share: the choice of a model, tag sets, and long sentences. */
package org.sarig.uima.internal;
