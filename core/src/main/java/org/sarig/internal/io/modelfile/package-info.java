/**
 * The binary files: the checked frame, the sections within it, and the settings that a model
 * stores.
 */
package org.sarig.internal.io.modelfile;
