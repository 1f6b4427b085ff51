/**
 * A loaded model, and the one way to decode with it. An {@link org.sarig.internal.model.Engine}
 * analyzes the tokens, with a cache, and hands them to the {@link
 * org.sarig.internal.model.Decoder}.
 */
package org.sarig.internal.model;
