package org.sarig.internal.training;

import org.sarig.internal.earlier.crf.CrfOptions;
import org.sarig.internal.earlier.hmm.Baseline;
import org.sarig.internal.earlier.hmm.Channel;
import org.sarig.internal.earlier.pcfg.PcfgOptions;

/** The choices of the methods crf, hmm and pcfg, each with its default. */
public final class EarlierOptions {
  public Channel.Kind channel = Channel.Kind.EVIDENCE;
  public CrfOptions crf = CrfOptions.DEFAULT;
  public Baseline baseline = Baseline.TRIGRAM;
  public PcfgOptions pcfg = PcfgOptions.DEFAULT;
}
