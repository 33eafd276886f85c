<?xml version="1.0" encoding="UTF-8"?>
<entrySet xmlns="http://psi.hupo.org/mi/mif" level="2" version="5">
  <entry>
    <experimentList>
      <experimentDescription id="10">
        <bibref><xref><primaryRef db="pubmed" id="100"/></xref></bibref>
        <interactionDetectionMethod><names><shortLabel>2 hybrid</shortLabel></names><xref><primaryRef db="psi-mi" id="MI:0018"/></xref></interactionDetectionMethod>
      </experimentDescription>
    </experimentList>
    <interactorList>
      <interactor id="1"><xref><primaryRef db="uniprotkb" id="P00001"/></xref><organism ncbiTaxId="9606"/></interactor>
      <interactor id="2">
        <xref>
          <primaryRef db="intact" id="EBI-2"/>
          <secondaryRef db="uniprotkb" id="P99999" refType="secondary-ac"/>
          <secondaryRef db="uniprotkb" id="P00002" refType="identity"/>
        </xref>
        <organism ncbiTaxId="9606"/>
      </interactor>
      <interactor id="3"><xref><primaryRef db="uniprotkb" id="Q00003"/></xref><organism ncbiTaxId="10090"/></interactor>
    </interactorList>
    <interactionList>
      <interaction id="20">
        <experimentList><experimentRef>10</experimentRef></experimentList>
        <participantList>
          <participant><interactorRef>1</interactorRef></participant>
          <participant><interactorRef>2</interactorRef></participant>
        </participantList>
        <confidenceList>
          <confidence><unit><names><shortLabel>intact-miscore</shortLabel></names></unit><value>0.7</value></confidence>
        </confidenceList>
      </interaction>
      <interaction id="21">
        <experimentList>
          <experimentDescription id="11">
            <bibref><xref><primaryRef db="pubmed" id="200"/></xref></bibref>
            <interactionDetectionMethod><names><shortLabel>pull down</shortLabel></names><xref><primaryRef db="psi-mi" id="MI:0096"/></xref></interactionDetectionMethod>
          </experimentDescription>
        </experimentList>
        <participantList>
          <participant><interactorRef>3</interactorRef></participant>
          <participant>
            <interactorRef>2</interactorRef>
            <experimentalRoleList><experimentalRole><names><shortLabel>bait</shortLabel></names></experimentalRole></experimentalRoleList>
          </participant>
          <participant>
            <interactor id="4">
              <xref><primaryRef db="chebi" id="CHEBI:1"/></xref>
              <interactorType><names><shortLabel>small molecule</shortLabel></names><xref><primaryRef db="psi-mi" id="MI:0328"/></xref></interactorType>
            </interactor>
          </participant>
        </participantList>
      </interaction>
      <interaction id="22">
        <participantList>
          <participant><interactorRef>1</interactorRef></participant>
          <participant><interactorRef>3</interactorRef></participant>
        </participantList>
        <negative>true</negative>
      </interaction>
    </interactionList>
  </entry>
</entrySet>
