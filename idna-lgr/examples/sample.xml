<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <data>
    <char cp="002D"/>
    <range first-cp="0030" last-cp="0039" tag="digit"/>
    <range first-cp="0061" last-cp="007A"/>
    <char cp="0073 0073"><var cp="00DF" type="blocked"/></char>
    <char cp="00DF" not-when="first"><var cp="0073 0073" type="allocatable"/></char>
    <char cp="00E4"/><char cp="00F6"/><char cp="00FC"/>
  </data>
  <rules>
    <rule name="first" comment="no word starts with ß">
      <look-behind><start/></look-behind><anchor/>
    </rule>
    <rule name="number" comment="a label needs a letter">
      <start/><class from-tag="digit" count="1+"/><end/>
    </rule>
    <action disp="invalid" match="number"/>
  </rules>
</lgr>
