<?xml version="1.0" encoding="utf-8"?>
<RegisterDescription VendorName="Test" ModelName="&lt;i&gt;Cam&lt;/i&gt;" StandardNameSpace="None" SchemaMajorVersion="1" SchemaMinorVersion="1" SchemaSubMinorVersion="0" MajorVersion="1" MinorVersion="0" SubMinorVersion="0" xmlns="http://www.genicam.org/GenApi/Version_1_1">
  <Category Name="Root"><pFeature>Image</pFeature><pFeature>Analog</pFeature><pFeature>Device_</pFeature></Category>
  <Category Name="Image"><pFeature>Width</pFeature><pFeature>OffsetX</pFeature><pFeature>Frozen</pFeature><pFeature>Absent</pFeature></Category>
  <Category Name="Analog"><pFeature>Gain</pFeature><pFeature>Profile</pFeature><pFeature>GainSelector</pFeature></Category>
  <Category Name="Device_">
    <DisplayName>&lt;u&gt;Device&lt;/u&gt;</DisplayName>
    <pFeature>UserName</pFeature><pFeature>Temperature</pFeature><pFeature>Calibrate</pFeature><pFeature>Ticks</pFeature>
    <pFeature>Buffer</pFeature><pFeature>Broken</pFeature>
  </Category>

  <Integer Name="Width">
    <ToolTip>"&gt;&lt;b&gt;Columns&lt;/b&gt;</ToolTip>
    <Description>&lt;img src=x onerror="window.injected=1"&gt;&lt;script&gt;window.injected=1&lt;/script&gt;</Description>
    <pIsLocked>Frozen</pIsLocked><Streamable>Yes</Streamable><pValue>WidthReg</pValue><Min>32</Min><Max>1024</Max><Inc>32</Inc><Unit>px</Unit>
  </Integer>
  <IntReg Name="WidthReg"><Address>0x00</Address><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Endianess>BigEndian</Endianess></IntReg>
  <Integer Name="OffsetX"><Streamable>Yes</Streamable><pValue>OffsetXReg</pValue><Min>0</Min><pMax>OffsetXMax</pMax></Integer>
  <IntReg Name="OffsetXReg"><Address>0x08</Address><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Endianess>BigEndian</Endianess></IntReg>
  <IntSwissKnife Name="OffsetXMax"><pVariable Name="W">Width</pVariable><Formula>1024 - W</Formula></IntSwissKnife>
  <Boolean Name="Frozen"><pValue>FrozenReg</pValue></Boolean>
  <IntReg Name="FrozenReg"><Address>0x10</Address><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Endianess>BigEndian</Endianess></IntReg>
  <Integer Name="Absent"><pIsImplemented>Never</pIsImplemented><Value>1</Value></Integer>
  <Integer Name="Never"><Value>0</Value></Integer>

  <Enumeration Name="GainSelector">
    <EnumEntry Name="Red"><Value>0</Value></EnumEntry>
    <EnumEntry Name="Green"><DisplayName>&lt;s&gt;Green</DisplayName><Value>1</Value></EnumEntry>
    <EnumEntry Name="Blue"><Value>2</Value></EnumEntry>
    <EnumEntry Name="Infrared"><pIsAvailable>Never</pIsAvailable><Value>3</Value></EnumEntry>
    <pValue>GainSelectorReg</pValue><pSelected>Gain</pSelected>
  </Enumeration>
  <IntReg Name="GainSelectorReg"><Address>0x18</Address><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Endianess>BigEndian</Endianess></IntReg>
  <Float Name="Gain"><Streamable>Yes</Streamable><pValue>GainReg</pValue><Min>0</Min><Max>24</Max><Unit>dB</Unit></Float>
  <FloatReg Name="GainReg"><Address>0x20</Address><pIndex Offset="4">GainSelectorReg</pIndex><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Endianess>BigEndian</Endianess></FloatReg>
  <Register Name="Profile">
    <Extension><Table ElementSize="2" First="1" Min="0" Max="4095" Block="128"/></Extension>
    <Address>0x100</Address><Length>8</Length><AccessMode>RO</AccessMode><pPort>Device</pPort><Cachable>NoCache</Cachable>
  </Register>

  <StringReg Name="UserName"><Address>0x40</Address><Length>32</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></StringReg>
  <IntReg Name="Temperature"><Address>0x68</Address><Length>4</Length><AccessMode>RO</AccessMode><pPort>Device</pPort><PollingTime>100</PollingTime><Endianess>BigEndian</Endianess></IntReg>
  <Command Name="Calibrate"><pValue>CalibrateReg</pValue><CommandValue>1</CommandValue></Command>
  <IntReg Name="CalibrateReg"><Address>0x70</Address><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Cachable>NoCache</Cachable><Endianess>BigEndian</Endianess></IntReg>
  <IntReg Name="Ticks"><Visibility>Guru</Visibility><Address>0x78</Address><Length>8</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Sign>Signed</Sign><Endianess>BigEndian</Endianess></IntReg>
  <Register Name="Buffer"><Visibility>Guru</Visibility><Address>0x1000</Address><Length>4096</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></Register>
  <Integer Name="Broken"><Visibility>Guru</Visibility><pValue>Nowhere</pValue></Integer>
  <Port Name="Device"/>
</RegisterDescription>
