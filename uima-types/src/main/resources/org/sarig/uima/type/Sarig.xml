<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Sarig</name>
  <description>Sarig's types, with the DKPro Core types that its components read and write.</description>
  <imports>
    <import name="desc.type.metadata"/>
    <import name="desc.type.metadata_customized"/>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.POS"/>
    <import name="desc.type.Morpheme"/>
    <import name="desc.type.Dependency"/>
    <import name="desc.type.Constituency"/>
    <import name="desc.type.PennTree"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.sarig.uima.type.TokenLattice</name>
      <description>The readings of one surface token, which it spans: the paths from node 0 to the last node.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>arcs</name>
          <description>The candidate words. Arcs that lie on no whole path are ignored.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.sarig.uima.type.LatticeArc</elementType>
        </featureDescription>
        <featureDescription>
          <name>lastNode</name>
          <description>The node at which every reading ends.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>chosen</name>
          <description>The arcs of the chosen reading, in order. Null before decoding.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.sarig.uima.type.LatticeArc</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.sarig.uima.type.LatticeArc</name>
      <description>A candidate word between two nodes of a lattice. Arcs are not indexed.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>from</name>
          <description>The node before the word. Nodes are numbered within the token.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>to</name>
          <description>The node after the word, a higher one.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>form</name>
          <description>The word's form.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lemma</name>
          <description>Its lemma.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>upos</name>
          <description>Its coarse tag.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>xpos</name>
          <description>Its fine tag.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>features</name>
          <description>Its features, as Name=Value pairs joined by a vertical bar.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>source</name>
          <description>Who proposed it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>Its posterior, or NaN where the model gives none.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.sarig.uima.type.WordProbability</name>
      <description>The posterior of a chosen word. Only models that give probabilities add it.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The word.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>value</name>
          <description>From 0 to 1.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.sarig.uima.type.NetworkWordProbability</name>
      <description>A probability from a model with a network. Writers put it in MISC only on request.</description>
      <supertypeName>org.sarig.uima.type.WordProbability</supertypeName>
    </typeDescription>
    <typeDescription>
      <name>org.sarig.uima.type.ConllUSentence</name>
      <description>The lines of a CoNLL-U sentence that no DKPro type holds. It spans the sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>comments</name>
          <description>The comment lines, each with its number sign.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>emptyNodes</name>
          <description>The rows of the empty nodes.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.sarig.uima.type.ConllUToken</name>
      <description>What CoNLL-U says of a surface token beyond the text. It spans the token.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>misc</name>
          <description>The MISC cell of its range line, without SpaceAfter.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>spaceAfter</name>
          <description>Whether a space follows. It overrides the document text.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.sarig.uima.type.ConllUWord</name>
      <description>The cells of a CoNLL-U row that no DKPro type holds.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>token</name>
          <description>The word.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>deps</name>
          <description>The DEPS cell, where enhanced Dependency annotations cannot express it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>misc</name>
          <description>The MISC cell, without SpaceAfter.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
