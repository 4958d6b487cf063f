<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <data>
    <char cp="002D"/>
    <char cp="0031" when="after-something"/>
    <range first-cp="0061" last-cp="007A"/>
    <char cp="0073 0073"><var cp="00DF" type="blocked"/></char>
    <char cp="00DF"><var cp="0073 0073" type="allocatable"/></char>
    <char cp="00E4"><var cp="002D" type="allocatable"/></char>
    <char cp="00F6"><var cp="00F6" type="blocked"/></char>
    <char cp="00FC"><var cp="0075 0065" type="allocatable" when="after-something"/><var cp="0075 0065" type="blocked"/></char>
  </data>
  <rules>
    <rule name="after-something" comment="not first&#x202E;">
      <look-behind><any/></look-behind><anchor/>
    </rule>
  </rules>
</lgr>
