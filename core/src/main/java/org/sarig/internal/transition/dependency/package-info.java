/** The transition systems that build a dependency tree over words: arc-standard and arc-eager. */
package org.sarig.internal.transition.dependency;
