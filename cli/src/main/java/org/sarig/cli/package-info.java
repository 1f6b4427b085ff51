/** The {@code sarig} command: a class for each subcommand, and the options that they share. */
package org.sarig.cli;
