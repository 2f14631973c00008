<?xml version="1.0" encoding="utf-8"?>
<RegisterDescription VendorName="Example" ModelName="Settings" ToolTip="For the tests of settings" SchemaMajorVersion="1" SchemaMinorVersion="1"
    MajorVersion="1" ProductGuid="P" VersionGuid="V">
  <Category Name="Root">
    <pFeature>Width</pFeature>
    <pFeature>OffsetX</pFeature>
    <pFeature>Auto</pFeature>
    <pFeature>Exposure</pFeature>
    <pFeature>Rate</pFeature>
    <pFeature>Flip</pFeature>
    <pFeature>GainSelector</pFeature>
    <pFeature>Gain</pFeature>
    <pFeature>Label</pFeature>
    <pFeature>Blob</pFeature>
    <pFeature>Sensor</pFeature>
    <pFeature>Hidden</pFeature>
  </Category>
  <Integer Name="Width"><Streamable>Yes</Streamable><pValue>WidthReg</pValue><pMax>WidthMax</pMax></Integer>
  <IntSwissKnife Name="WidthMax"><pVariable Name="X">OffsetX</pVariable><Formula>1024 - X</Formula></IntSwissKnife>
  <Integer Name="OffsetX"><Streamable>Yes</Streamable><pValue>OffsetXReg</pValue><pMax>OffsetXMax</pMax></Integer>
  <IntSwissKnife Name="OffsetXMax"><pVariable Name="W">WidthReg</pVariable><Formula>1024 - W</Formula></IntSwissKnife>
  <Enumeration Name="Auto"><Streamable>Yes</Streamable>
    <EnumEntry Name="Off"><Value>0</Value></EnumEntry><EnumEntry Name="On"><Value>1</Value></EnumEntry><pValue>AutoReg</pValue>
  </Enumeration>
  <Integer Name="Exposure"><pIsLocked>Auto</pIsLocked><Streamable>Yes</Streamable><pValue>ExposureReg</pValue></Integer>
  <Integer Name="Rate"><Streamable>Yes</Streamable><pValue>RateReg</pValue></Integer>
  <Boolean Name="Flip"><Streamable>Yes</Streamable><pValue>FlipReg</pValue></Boolean>
  <Enumeration Name="GainSelector"><Streamable>Yes</Streamable>
    <EnumEntry Name="Red"><Value>0</Value></EnumEntry><EnumEntry Name="Blue"><Value>1</Value></EnumEntry><Value>0</Value><pSelected>Gain</pSelected>
  </Enumeration>
  <Float Name="Gain"><Streamable>Yes</Streamable><pValue>GainReg</pValue><Min>0</Min><Max>20.03225</Max></Float>
  <IntSwissKnife Name="Sensor"><Streamable>Yes</Streamable><Formula>1024</Formula></IntSwissKnife>
  <Integer Name="Hidden"><pIsAvailable>Never</pIsAvailable><Streamable>Yes</Streamable><Value>0</Value></Integer>
  <IntSwissKnife Name="Never"><Formula>0</Formula></IntSwissKnife>
  <IntReg Name="WidthReg"><Address>0x0</Address><Length>2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="OffsetXReg"><Address>0x2</Address><Length>2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="AutoReg"><Address>0x4</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="FlipReg"><Address>0x5</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <Register Name="Blob"><Streamable>Yes</Streamable><Address>0x6</Address><Length>2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></Register>
  <IntReg Name="ExposureReg"><pInvalidator>RateReg</pInvalidator><Address>0x8</Address><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <IntReg Name="RateReg"><Address>0xc</Address><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
  <StringReg Name="Label"><Streamable>Yes</Streamable><Address>0x10</Address><Length>16</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></StringReg>
  <FloatReg Name="GainReg"><pIndex>GainSelector</pIndex><Address>0x20</Address><Length>8</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></FloatReg>
  <Command Name="DeviceRegistersStreamingStart"><pValue>DeviceRegistersStreamingStartReg</pValue><CommandValue>1</CommandValue></Command>
  <IntReg Name="DeviceRegistersStreamingStartReg"><Address>0x40</Address><Length>4</Length><AccessMode>WO</AccessMode><pPort>Device</pPort></IntReg>
  <Command Name="DeviceRegistersStreamingEnd"><pValue>DeviceRegistersStreamingEndReg</pValue><CommandValue>1</CommandValue></Command>
  <IntReg Name="DeviceRegistersStreamingEndReg"><Address>0x44</Address><Length>4</Length><AccessMode>WO</AccessMode><pPort>Device</pPort></IntReg>
  <Command Name="DeviceFeaturePersistenceStart"><pValue>DeviceFeaturePersistenceStartReg</pValue><CommandValue>1</CommandValue></Command>
  <IntReg Name="DeviceFeaturePersistenceStartReg"><Address>0x48</Address><Length>4</Length><AccessMode>WO</AccessMode><pPort>Device</pPort></IntReg>
  <Command Name="DeviceFeaturePersistenceEnd"><pValue>DeviceFeaturePersistenceEndReg</pValue><CommandValue>1</CommandValue></Command>
  <IntReg Name="DeviceFeaturePersistenceEndReg"><Address>0x4c</Address><Length>4</Length><AccessMode>WO</AccessMode><pPort>Device</pPort></IntReg>
  <Port Name="Device"/>
</RegisterDescription>
