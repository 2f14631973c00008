<?xml version="1.0" encoding="utf-8"?>
<!-- A small camera for the tests of the library and the command. It works on plain memory. -->
<RegisterDescription ModelName="Test" VendorName="None" SchemaMajorVersion="1" SchemaMinorVersion="1">
  <Category Name="Root">
    <pFeature>Image</pFeature><pFeature>Analog</pFeature><pFeature>LUT</pFeature><pFeature>System</pFeature>
  </Category>
  <Category Name="Image">
    <pFeature>Width</pFeature><pFeature>OffsetX</pFeature><pFeature>PixelFormat</pFeature><pFeature>ReverseX</pFeature><pFeature>Cooler</pFeature>
  </Category>
  <Category Name="Analog">
    <pFeature>ExposureAuto</pFeature><pFeature>ExposureTime</pFeature><pFeature>GainSelector</pFeature><pFeature>Gain</pFeature>
  </Category>
  <Category Name="LUT"><Visibility>Expert</Visibility>
    <pFeature>LUTSelector</pFeature><pFeature>LUTIndex</pFeature><pFeature>LUTValue</pFeature>
  </Category>
  <Category Name="System">
    <pFeature>UserID</pFeature><pFeature>Temperature</pFeature><pFeature>IP</pFeature><pFeature>MAC</pFeature><pFeature>Key</pFeature><pFeature>Calibrate</pFeature><pFeature>TLParamsLocked</pFeature>
  </Category>

  <Integer Name="Width">
    <ToolTip>Columns in the image</ToolTip>
    <pIsLocked>TLParamsLocked</pIsLocked><pValue>WidthReg</pValue><Min>96</Min><pMax>WidthMax</pMax><Inc>32</Inc>
  </Integer>
  <Integer Name="OffsetX"><pValue>OffsetXReg</pValue><pMax>OffsetXMax</pMax></Integer>
  <IntSwissKnife Name="WidthMax"><pVariable Name="X">OffsetXReg</pVariable><Formula>10720 - X</Formula></IntSwissKnife>
  <IntSwissKnife Name="OffsetXMax"><pVariable Name="W">WidthReg</pVariable><Formula>10720 - W</Formula></IntSwissKnife>
  <Enumeration Name="PixelFormat">
    <EnumEntry Name="Mono8"><Value>0</Value></EnumEntry>
    <EnumEntry Name="Mono12"><Value>1</Value></EnumEntry>
    <EnumEntry Name="RGB8"><pIsAvailable>Colour</pIsAvailable><Value>2</Value></EnumEntry>
    <pValue>PixelFormatReg</pValue>
  </Enumeration>
  <Boolean Name="ReverseX"><IsDeprecated>Yes</IsDeprecated><pValue>ReverseXReg</pValue></Boolean>
  <Boolean Name="Cooler"><pIsImplemented>Colour</pIsImplemented><Value>false</Value></Boolean>
  <Integer Name="Colour"><Value>0</Value><Representation>Boolean</Representation></Integer>

  <Enumeration Name="ExposureAuto">
    <EnumEntry Name="Off"><Value>0</Value></EnumEntry>
    <EnumEntry Name="On"><Value>1</Value></EnumEntry>
    <pValue>ExposureAutoReg</pValue>
  </Enumeration>
  <Float Name="ExposureTime"><pIsLocked>ExposureAutoReg</pIsLocked><pValue>Ticks</pValue><Min>1</Min><Max>10000</Max><Unit>us</Unit></Float>
  <Converter Name="Ticks"><FormulaTo>FROM * 2</FormulaTo><FormulaFrom>TO / 2</FormulaFrom><pValue>TicksReg</pValue></Converter>
  <Enumeration Name="GainSelector">
    <EnumEntry Name="All"><Value>0</Value></EnumEntry>
    <EnumEntry Name="Tap1"><Value>1</Value></EnumEntry>
    <EnumEntry Name="Tap2"><Value>2</Value></EnumEntry>
    <EnumEntry Name="Red"><pIsAvailable>Colour</pIsAvailable><Value>3</Value></EnumEntry>
    <pValue>GainSelectorReg</pValue><pSelected>Gain</pSelected>
  </Enumeration>
  <Float Name="Gain"><pIsLocked>RunningReg</pIsLocked><pValue>GainReg</pValue><Min>-6</Min><Max>24</Max><Unit>dB</Unit></Float>

  <Enumeration Name="LUTSelector">
    <EnumEntry Name="Dark"><Value>0</Value></EnumEntry>
    <EnumEntry Name="Bright"><Value>1</Value></EnumEntry>
    <pValue>LUTSelectorReg</pValue><pSelected>LUTIndex</pSelected>
  </Enumeration>
  <Integer Name="LUTIndex"><pValue>LUTIndexReg</pValue><Max>2</Max><pSelected>LUTValue</pSelected></Integer>
  <Integer Name="LUTValue"><pValue>LUTValueReg</pValue><Max>4095</Max></Integer>

  <StringReg Name="UserID"><Address>0x40</Address><Length>8</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></StringReg>
  <IntReg Name="Temperature"><Address>0x48</Address><Length>1</Length><AccessMode>RO</AccessMode><pPort>Device</pPort><PollingTime>1000</PollingTime><Unit>C</Unit></IntReg>
  <IntReg Name="IP"><Address>0x50</Address><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Sign>Signed</Sign><Representation>IPV4Address</Representation></IntReg>
  <IntReg Name="MAC"><Address>0x54</Address><Length>6</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Representation>MACAddress</Representation></IntReg>
  <Register Name="Key"><Visibility>Guru</Visibility><Address>0x60</Address><Length>2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></Register>
  <Command Name="Calibrate"><pValue>CalibrateReg</pValue><CommandValue>1</CommandValue></Command>
  <Integer Name="TLParamsLocked"><Visibility>Invisible</Visibility><Value>0</Value><Min>0</Min><Max>1</Max></Integer>
  <IntReg Name="EventFrame"><Address>0</Address><Length>1</Length><pPort>EventPort</pPort></IntReg>
  <IntReg Name="ChunkFrame"><Address>0</Address><Length>1</Length><pPort>ChunkPort</pPort></IntReg>

  <IntReg Name="WidthReg"><Address>0x0</Address><Length>2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="OffsetXReg"><Address>0x2</Address><Length>2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="PixelFormatReg"><Address>0x4</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="ReverseXReg"><Address>0x5</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="ExposureAutoReg"><Address>0x6</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="TicksReg"><Address>0x8</Address><Length>2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="GainSelectorReg"><Address>0x10</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort><Cachable>WriteAround</Cachable></IntReg>
  <IntReg Name="LUTSelectorReg"><Address>0x11</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="LUTIndexReg"><Address>0x12</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="RunningReg"><Address>0x18</Address><Length>1</Length><AccessMode>RO</AccessMode><pPort>Device</pPort><Cachable>NoCache</Cachable></IntReg>
  <IntReg Name="CalibrateReg"><Address>0x1c</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <FloatReg Name="GainReg"><Address>0x20</Address><pIndex>GainSelectorReg</pIndex><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></FloatReg>
  <IntReg Name="LUTValueReg"><Address>0x100</Address><pIndex Offset="6">LUTSelectorReg</pIndex><pIndex>LUTIndexReg</pIndex><Length>2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <Port Name="Device"/>
  <Port Name="EventPort"><EventID>9001</EventID></Port>
  <Port Name="ChunkPort"><ChunkID>1</ChunkID></Port>
</RegisterDescription>
