<?xml version="1.0" encoding="utf-8"?>
<RegisterDescription ModelName="OEM_D1024E_160" VendorName="Photonfocus" ToolTip="For the simulator only: the real module's register map is not public" StandardNameSpace="None" SchemaMajorVersion="1" SchemaMinorVersion="1" SchemaSubMinorVersion="0" MajorVersion="1" MinorVersion="0" SubMinorVersion="0" ProductGuid="271F269C-245F-8F7C-BC1E-94A6E692C057" VersionGuid="8279D9DB-5646-8684-91A4-9EABC4698B30" xmlns="http://www.genicam.org/GenApi/Version_1_1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.genicam.org/GenApi/Version_1_1 http://www.genicam.org/GenApi/GenApiSchema_Version_1_1.xsd">
	<Category Name="Root" NameSpace="Standard">
		<ToolTip>All features of the camera.</ToolTip>
		<pFeature>DeviceControl</pFeature>
		<pFeature>ImageFormatControl</pFeature>
		<pFeature>AcquisitionControl</pFeature>
		<pFeature>DigitalIOControl</pFeature>
		<pFeature>AnalogControl</pFeature>
		<pFeature>LUTControl</pFeature>
		<pFeature>CorrectionControl</pFeature>
		<pFeature>CounterAndTimerControl</pFeature>
		<pFeature>TransportLayerControl</pFeature>
		<pFeature>ManualNames</pFeature>
	</Category>
	<Port Name="Device" NameSpace="Standard">
		<ToolTip>The camera's registers.</ToolTip>
		<Visibility>Invisible</Visibility>
	</Port>
	<Register Name="SimulatorSignature">
		<Extension>
			<SimulatorOnly Signature="53494D04"/>
		</Extension>
		<ToolTip>Bytes by which the transport knows the simulator.</ToolTip>
		<Description>Bytes by which the transport knows the simulator.</Description>
		<Visibility>Invisible</Visibility>
		<Address>0x3C</Address>
		<Length>4</Length>
		<AccessMode>RO</AccessMode>
		<pPort>Device</pPort>
	</Register>
	<Register Name="IndirectAccess">
		<ToolTip>The index and data registers of IndirectMemory.</ToolTip>
		<Description>The index and data registers of IndirectMemory.</Description>
		<Visibility>Invisible</Visibility>
		<Address>0x39</Address>
		<Length>3</Length>
		<AccessMode>RO</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
	</Register>
	<Register Name="IndirectMemory">
		<Extension>
			<Indirect Index="57" IndexSize="2" Data="59"/>
		</Extension>
		<ToolTip>All addresses above 63.</ToolTip>
		<Visibility>Invisible</Visibility>
		<Address>64</Address>
		<Length>1984</Length>
		<AccessMode>RO</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
	</Register>
	<Category Name="DeviceControl" NameSpace="Standard">
		<ToolTip>What the module is.</ToolTip>
		<Description>What the module is.</Description>
		<pFeature>DeviceVendorName</pFeature>
		<pFeature>DeviceModelName</pFeature>
		<pFeature>DeviceScanType</pFeature>
		<pFeature>DeviceSFNCVersionMajor</pFeature>
		<pFeature>DeviceSFNCVersionMinor</pFeature>
		<pFeature>DeviceSFNCVersionSubMinor</pFeature>
		<pFeature>DeviceClockFrequency</pFeature>
		<pFeature>Timestamp</pFeature>
		<pFeature>TimestampReset</pFeature>
	</Category>
	<String Name="DeviceVendorName" NameSpace="Standard">
		<ToolTip>The maker of the module.</ToolTip>
		<Description>The maker of the module.</Description>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>Photonfocus</Value>
	</String>
	<String Name="DeviceModelName" NameSpace="Standard">
		<ToolTip>The type of the module.</ToolTip>
		<Description>The type of the module.</Description>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>OEM-D1024E-160</Value>
	</String>
	<Enumeration Name="DeviceScanType" NameSpace="Standard">
		<ToolTip>The sensor takes whole frames.</ToolTip>
		<Description>The sensor takes whole frames.</Description>
		<Visibility>Expert</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<EnumEntry Name="Areascan" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<Value>0</Value>
	</Enumeration>
	<Integer Name="DeviceSFNCVersionMajor" NameSpace="Standard">
		<ToolTip>Major version of the naming convention followed.</ToolTip>
		<Description>Major version of the naming convention followed.</Description>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>2</Value>
	</Integer>
	<Integer Name="DeviceSFNCVersionMinor" NameSpace="Standard">
		<ToolTip>Minor version of the naming convention followed.</ToolTip>
		<Description>Minor version of the naming convention followed.</Description>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>7</Value>
	</Integer>
	<Integer Name="DeviceSFNCVersionSubMinor" NameSpace="Standard">
		<ToolTip>Sub-minor version of the naming convention followed.</ToolTip>
		<Description>Sub-minor version of the naming convention followed.</Description>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>1</Value>
	</Integer>
	<Float Name="DeviceClockFrequency" NameSpace="Standard">
		<ToolTip>The pixel clock of each tap.</ToolTip>
		<Description>The pixel clock of each tap.</Description>
		<Visibility>Expert</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>80000000</Value>
		<Unit>Hz</Unit>
	</Float>
	<Integer Name="TapCount">
		<ToolTip>Pixels sent in one clock cycle.</ToolTip>
		<Description>Pixels sent in one clock cycle.</Description>
		<Visibility>Invisible</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>2</Value>
	</Integer>
	<Category Name="ImageFormatControl" NameSpace="Standard">
		<ToolTip>The part of the sensor that is read, and how its pixels are sent.</ToolTip>
		<Description>The part of the sensor that is read, and how its pixels are sent.</Description>
		<pFeature>SensorWidth</pFeature>
		<pFeature>SensorHeight</pFeature>
		<pFeature>SensorPixelWidth</pFeature>
		<pFeature>SensorPixelHeight</pFeature>
		<pFeature>SensorShutterMode</pFeature>
		<pFeature>SensorTaps</pFeature>
		<pFeature>WidthMax</pFeature>
		<pFeature>HeightMax</pFeature>
		<pFeature>Width</pFeature>
		<pFeature>OffsetX</pFeature>
		<pFeature>RegionSelector</pFeature>
		<pFeature>RegionMode</pFeature>
		<pFeature>Height</pFeature>
		<pFeature>OffsetY</pFeature>
		<pFeature>DecimationHorizontal</pFeature>
		<pFeature>DecimationVertical</pFeature>
		<pFeature>ImageWidth</pFeature>
		<pFeature>ImageHeight</pFeature>
		<pFeature>PixelFormat</pFeature>
		<pFeature>TestPattern</pFeature>
		<pFeature>StatusLine</pFeature>
	</Category>
	<Integer Name="SensorWidth" NameSpace="Standard">
		<ToolTip>Columns on the sensor.</ToolTip>
		<Description>Columns on the sensor.</Description>
		<Visibility>Expert</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>1024</Value>
	</Integer>
	<Integer Name="SensorHeight" NameSpace="Standard">
		<ToolTip>Rows on the sensor.</ToolTip>
		<Description>Rows on the sensor.</Description>
		<Visibility>Expert</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>1024</Value>
	</Integer>
	<Float Name="SensorPixelWidth" NameSpace="Standard">
		<ToolTip>The width of a pixel.</ToolTip>
		<Description>The width of a pixel.</Description>
		<Visibility>Guru</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>10.6</Value>
		<Unit>um</Unit>
	</Float>
	<Float Name="SensorPixelHeight" NameSpace="Standard">
		<ToolTip>The height of a pixel.</ToolTip>
		<Description>The height of a pixel.</Description>
		<Visibility>Guru</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<Value>10.6</Value>
		<Unit>um</Unit>
	</Float>
	<Enumeration Name="SensorShutterMode" NameSpace="Standard">
		<ToolTip>All rows are exposed together.</ToolTip>
		<Description>All rows are exposed together.</Description>
		<Visibility>Guru</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<EnumEntry Name="Global" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<Value>0</Value>
	</Enumeration>
	<Enumeration Name="SensorTaps" NameSpace="Standard">
		<ToolTip>Pixels sent in one clock cycle.</ToolTip>
		<Description>Pixels sent in one clock cycle.</Description>
		<Visibility>Expert</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<EnumEntry Name="One" NameSpace="Standard">
			<Value>1</Value>
		</EnumEntry>
		<EnumEntry Name="Two" NameSpace="Standard">
			<Value>2</Value>
		</EnumEntry>
		<pValue>TapCount</pValue>
	</Enumeration>
	<IntSwissKnife Name="WidthMax" NameSpace="Standard">
		<ToolTip>The widest window.</ToolTip>
		<Description>The widest window.</Description>
		<Visibility>Expert</Visibility>
		<pVariable Name="SensorWidth">SensorWidth</pVariable>
		<Formula>SensorWidth</Formula>
	</IntSwissKnife>
	<IntSwissKnife Name="HeightMax" NameSpace="Standard">
		<ToolTip>The tallest region.</ToolTip>
		<Description>The tallest region.</Description>
		<Visibility>Expert</Visibility>
		<pVariable Name="SensorHeight">SensorHeight</pVariable>
		<Formula>SensorHeight</Formula>
	</IntSwissKnife>
	<Integer Name="Width" NameSpace="Standard">
		<ToolTip>Columns in the window, before decimation.</ToolTip>
		<Description>Columns in the window, before decimation. All regions share them.</Description>
		<pIsLocked>TLParamsLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<pValue>WidthReg</pValue>
		<Min>9</Min>
		<pMax>WidthMaximum</pMax>
	</Integer>
	<IntReg Name="WidthReg">
		<Visibility>Invisible</Visibility>
		<Address>0x6</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<IntSwissKnife Name="WidthMaximum">
		<Visibility>Invisible</Visibility>
		<pVariable Name="SensorWidth">SensorWidth</pVariable>
		<pVariable Name="OffsetXReg">OffsetXReg</pVariable>
		<Formula>SensorWidth - OffsetXReg</Formula>
	</IntSwissKnife>
	<Integer Name="OffsetX" NameSpace="Standard">
		<ToolTip>The first column of the window.</ToolTip>
		<Description>The first column of the window. All regions share it.</Description>
		<Streamable>Yes</Streamable>
		<pValue>OffsetXReg</pValue>
		<Min>0</Min>
		<pMax>OffsetXMaximum</pMax>
	</Integer>
	<IntReg Name="OffsetXReg">
		<Visibility>Invisible</Visibility>
		<Address>0x8</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<IntSwissKnife Name="OffsetXMaximum">
		<Visibility>Invisible</Visibility>
		<pVariable Name="SensorWidth">SensorWidth</pVariable>
		<pVariable Name="Width">Width</pVariable>
		<Formula>SensorWidth - Width</Formula>
	</IntSwissKnife>
	<Enumeration Name="RegionSelector" NameSpace="Standard">
		<ToolTip>Which band of rows to set.</ToolTip>
		<Description>Which band of rows to set. The bands that are on are joined into one image (MROI), and may overlap.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Region0" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="Region1" NameSpace="Standard">
			<Value>1</Value>
		</EnumEntry>
		<EnumEntry Name="Region2" NameSpace="Standard">
			<Value>2</Value>
		</EnumEntry>
		<EnumEntry Name="Region3" NameSpace="Standard">
			<Value>3</Value>
		</EnumEntry>
		<EnumEntry Name="Region4" NameSpace="Standard">
			<Value>4</Value>
		</EnumEntry>
		<EnumEntry Name="Region5" NameSpace="Standard">
			<Value>5</Value>
		</EnumEntry>
		<EnumEntry Name="Region6" NameSpace="Standard">
			<Value>6</Value>
		</EnumEntry>
		<EnumEntry Name="Region7" NameSpace="Standard">
			<Value>7</Value>
		</EnumEntry>
		<EnumEntry Name="Region8" NameSpace="Standard">
			<Value>8</Value>
		</EnumEntry>
		<EnumEntry Name="Region9" NameSpace="Standard">
			<Value>9</Value>
		</EnumEntry>
		<EnumEntry Name="Region10" NameSpace="Standard">
			<Value>10</Value>
		</EnumEntry>
		<EnumEntry Name="Region11" NameSpace="Standard">
			<Value>11</Value>
		</EnumEntry>
		<EnumEntry Name="Region12" NameSpace="Standard">
			<Value>12</Value>
		</EnumEntry>
		<EnumEntry Name="Region13" NameSpace="Standard">
			<Value>13</Value>
		</EnumEntry>
		<EnumEntry Name="Region14" NameSpace="Standard">
			<Value>14</Value>
		</EnumEntry>
		<EnumEntry Name="Region15" NameSpace="Standard">
			<Value>15</Value>
		</EnumEntry>
		<Value>0</Value>
		<pSelected>RegionMode</pSelected>
		<pSelected>Height</pSelected>
		<pSelected>OffsetY</pSelected>
		<pSelected>RegionOffsetY</pSelected>
		<pSelected>WindowH</pSelected>
		<pSelected>WindowY</pSelected>
	</Enumeration>
	<Enumeration Name="RegionMode" NameSpace="Standard">
		<ToolTip>Whether the region is part of the image.</ToolTip>
		<Description>Whether the region is part of the image. Region0 always is.</Description>
		<pIsLocked>RegionModeLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Off" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="On" NameSpace="Standard">
			<Value>1</Value>
		</EnumEntry>
		<pValue>RegionModeSwitch</pValue>
	</Enumeration>
	<IntSwissKnife Name="RegionModeLocked">
		<Visibility>Invisible</Visibility>
		<pVariable Name="RegionSelector">RegionSelector</pVariable>
		<pVariable Name="TLParamsLocked">TLParamsLocked</pVariable>
		<Constant Name="RegionSelector_Region0">0</Constant>
		<Formula>(RegionSelector = RegionSelector_Region0) || (TLParamsLocked)</Formula>
	</IntSwissKnife>
	<Integer Name="RegionModeSwitch">
		<Visibility>Invisible</Visibility>
		<pIndex>RegionSelector</pIndex>
		<ValueIndexed Index="0">1</ValueIndexed>
		<pValueIndexed Index="1">Region1Mode</pValueIndexed>
		<pValueIndexed Index="2">Region2Mode</pValueIndexed>
		<pValueIndexed Index="3">Region3Mode</pValueIndexed>
		<pValueIndexed Index="4">Region4Mode</pValueIndexed>
		<pValueIndexed Index="5">Region5Mode</pValueIndexed>
		<pValueIndexed Index="6">Region6Mode</pValueIndexed>
		<pValueIndexed Index="7">Region7Mode</pValueIndexed>
		<pValueIndexed Index="8">Region8Mode</pValueIndexed>
		<pValueIndexed Index="9">Region9Mode</pValueIndexed>
		<pValueIndexed Index="10">Region10Mode</pValueIndexed>
		<pValueIndexed Index="11">Region11Mode</pValueIndexed>
		<pValueIndexed Index="12">Region12Mode</pValueIndexed>
		<pValueIndexed Index="13">Region13Mode</pValueIndexed>
		<pValueIndexed Index="14">Region14Mode</pValueIndexed>
		<pValueIndexed Index="15">Region15Mode</pValueIndexed>
		<ValueDefault>1</ValueDefault>
	</Integer>
	<Integer Name="Height" NameSpace="Standard">
		<ToolTip>Rows in the region, before decimation.</ToolTip>
		<Description>Rows in the region, before decimation.</Description>
		<pIsLocked>TLParamsLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<pIndex>RegionSelector</pIndex>
		<pValueIndexed Index="0">Region0Height</pValueIndexed>
		<pValueIndexed Index="1">Region1Height</pValueIndexed>
		<pValueIndexed Index="2">Region2Height</pValueIndexed>
		<pValueIndexed Index="3">Region3Height</pValueIndexed>
		<pValueIndexed Index="4">Region4Height</pValueIndexed>
		<pValueIndexed Index="5">Region5Height</pValueIndexed>
		<pValueIndexed Index="6">Region6Height</pValueIndexed>
		<pValueIndexed Index="7">Region7Height</pValueIndexed>
		<pValueIndexed Index="8">Region8Height</pValueIndexed>
		<pValueIndexed Index="9">Region9Height</pValueIndexed>
		<pValueIndexed Index="10">Region10Height</pValueIndexed>
		<pValueIndexed Index="11">Region11Height</pValueIndexed>
		<pValueIndexed Index="12">Region12Height</pValueIndexed>
		<pValueIndexed Index="13">Region13Height</pValueIndexed>
		<pValueIndexed Index="14">Region14Height</pValueIndexed>
		<pValueIndexed Index="15">Region15Height</pValueIndexed>
		<pValueDefault>Region0Height</pValueDefault>
		<Min>1</Min>
		<pMax>HeightMaximum</pMax>
	</Integer>
	<IntSwissKnife Name="HeightMaximum">
		<Visibility>Invisible</Visibility>
		<pVariable Name="SensorHeight">SensorHeight</pVariable>
		<pVariable Name="RegionOffsetY">RegionOffsetY</pVariable>
		<Formula>SensorHeight - RegionOffsetY</Formula>
	</IntSwissKnife>
	<Integer Name="OffsetY" NameSpace="Standard">
		<ToolTip>The first row of the region.</ToolTip>
		<Description>The first row of the region.</Description>
		<Streamable>Yes</Streamable>
		<pValue>RegionOffsetY</pValue>
		<Min>0</Min>
		<pMax>OffsetYMaximum</pMax>
	</Integer>
	<IntSwissKnife Name="OffsetYMaximum">
		<Visibility>Invisible</Visibility>
		<pVariable Name="SensorHeight">SensorHeight</pVariable>
		<pVariable Name="Height">Height</pVariable>
		<Formula>SensorHeight - Height</Formula>
	</IntSwissKnife>
	<Integer Name="RegionOffsetY">
		<Visibility>Invisible</Visibility>
		<pIndex>RegionSelector</pIndex>
		<pValueIndexed Index="0">Region0OffsetY</pValueIndexed>
		<pValueIndexed Index="1">Region1OffsetY</pValueIndexed>
		<pValueIndexed Index="2">Region2OffsetY</pValueIndexed>
		<pValueIndexed Index="3">Region3OffsetY</pValueIndexed>
		<pValueIndexed Index="4">Region4OffsetY</pValueIndexed>
		<pValueIndexed Index="5">Region5OffsetY</pValueIndexed>
		<pValueIndexed Index="6">Region6OffsetY</pValueIndexed>
		<pValueIndexed Index="7">Region7OffsetY</pValueIndexed>
		<pValueIndexed Index="8">Region8OffsetY</pValueIndexed>
		<pValueIndexed Index="9">Region9OffsetY</pValueIndexed>
		<pValueIndexed Index="10">Region10OffsetY</pValueIndexed>
		<pValueIndexed Index="11">Region11OffsetY</pValueIndexed>
		<pValueIndexed Index="12">Region12OffsetY</pValueIndexed>
		<pValueIndexed Index="13">Region13OffsetY</pValueIndexed>
		<pValueIndexed Index="14">Region14OffsetY</pValueIndexed>
		<pValueIndexed Index="15">Region15OffsetY</pValueIndexed>
		<pValueDefault>Region0OffsetY</pValueDefault>
	</Integer>
	<Integer Name="Region0Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region0HeightReg</pValue>
	</Integer>
	<IntReg Name="Region0HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0xA</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region0OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region0OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region0OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0xC</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region1Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region1ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region1ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>1</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region2Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region2ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region2ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>2</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region3Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region3ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region3ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>3</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region4Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region4ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region4ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>4</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region5Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region5ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region5ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>5</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region6Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region6ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region6ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>6</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region7Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region7ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region7ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>7</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region8Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region8ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region8ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>8</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region9Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region9ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region9ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>9</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region10Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region10ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region10ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>10</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region11Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region11ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region11ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>11</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region12Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region12ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region12ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>12</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region13Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region13ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region13ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>13</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region14Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region14ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region14ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>14</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="Region15Mode">
		<Visibility>Invisible</Visibility>
		<pValue>Region15ModeReg</pValue>
	</Integer>
	<MaskedIntReg Name="Region15ModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0xE</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>RegionMode</pInvalidator>
		<Bit>15</Bit>
		<Endianess>LittleEndian</Endianess>
	</MaskedIntReg>
	<Integer Name="DecimationHorizontal" NameSpace="Standard">
		<ToolTip>Marks only every nth column as valid.</ToolTip>
		<Description>Marks only every nth column as valid. It does not raise the frame rate.</Description>
		<Visibility>Expert</Visibility>
		<pIsImplemented>DecimationHorizontalImplemented</pIsImplemented>
		<pIsLocked>TLParamsLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<pValue>DecimationHorizontalConverter</pValue>
		<Min>1</Min>
		<Max>256</Max>
	</Integer>
	<IntSwissKnife Name="DecimationHorizontalImplemented">
		<Visibility>Invisible</Visibility>
		<pVariable Name="TapCount">TapCount</pVariable>
		<Formula>TapCount = 1</Formula>
	</IntSwissKnife>
	<IntReg Name="DecimationHorizontalReg">
		<Visibility>Invisible</Visibility>
		<Address>0x10</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<IntConverter Name="DecimationHorizontalConverter">
		<Visibility>Invisible</Visibility>
		<FormulaTo>FROM - 1</FormulaTo>
		<FormulaFrom>TO + 1</FormulaFrom>
		<pValue>DecimationHorizontalReg</pValue>
		<Slope>Increasing</Slope>
	</IntConverter>
	<Integer Name="DecimationVertical" NameSpace="Standard">
		<ToolTip>Reads only every nth row, which raises the frame rate.</ToolTip>
		<Description>Reads only every nth row, which raises the frame rate.</Description>
		<Visibility>Expert</Visibility>
		<pIsLocked>TLParamsLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<pValue>DecimationVerticalConverter</pValue>
		<Min>1</Min>
		<Max>256</Max>
	</Integer>
	<IntReg Name="DecimationVerticalReg">
		<Visibility>Invisible</Visibility>
		<Address>0x11</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<IntConverter Name="DecimationVerticalConverter">
		<Visibility>Invisible</Visibility>
		<FormulaTo>FROM - 1</FormulaTo>
		<FormulaFrom>TO + 1</FormulaFrom>
		<pValue>DecimationVerticalReg</pValue>
		<Slope>Increasing</Slope>
	</IntConverter>
	<IntSwissKnife Name="ImageWidth">
		<ToolTip>Valid columns in the image, after decimation.</ToolTip>
		<Description>Valid columns in the image, after decimation.</Description>
		<pVariable Name="Width">Width</pVariable>
		<Formula>Width</Formula>
	</IntSwissKnife>
	<IntSwissKnife Name="ImageHeight">
		<ToolTip>Rows in the image: those of all regions that are on, after decimation.</ToolTip>
		<Description>Rows in the image: those of all regions that are on, after decimation.</Description>
		<pVariable Name="DecimationVertical">DecimationVertical</pVariable>
		<pVariable Name="Region0Height">Region0Height</pVariable>
		<pVariable Name="Region1Mode">Region1Mode</pVariable>
		<pVariable Name="Region1Height">Region1Height</pVariable>
		<pVariable Name="Region2Mode">Region2Mode</pVariable>
		<pVariable Name="Region2Height">Region2Height</pVariable>
		<pVariable Name="Region3Mode">Region3Mode</pVariable>
		<pVariable Name="Region3Height">Region3Height</pVariable>
		<pVariable Name="Region4Mode">Region4Mode</pVariable>
		<pVariable Name="Region4Height">Region4Height</pVariable>
		<pVariable Name="Region5Mode">Region5Mode</pVariable>
		<pVariable Name="Region5Height">Region5Height</pVariable>
		<pVariable Name="Region6Mode">Region6Mode</pVariable>
		<pVariable Name="Region6Height">Region6Height</pVariable>
		<pVariable Name="Region7Mode">Region7Mode</pVariable>
		<pVariable Name="Region7Height">Region7Height</pVariable>
		<pVariable Name="Region8Mode">Region8Mode</pVariable>
		<pVariable Name="Region8Height">Region8Height</pVariable>
		<pVariable Name="Region9Mode">Region9Mode</pVariable>
		<pVariable Name="Region9Height">Region9Height</pVariable>
		<pVariable Name="Region10Mode">Region10Mode</pVariable>
		<pVariable Name="Region10Height">Region10Height</pVariable>
		<pVariable Name="Region11Mode">Region11Mode</pVariable>
		<pVariable Name="Region11Height">Region11Height</pVariable>
		<pVariable Name="Region12Mode">Region12Mode</pVariable>
		<pVariable Name="Region12Height">Region12Height</pVariable>
		<pVariable Name="Region13Mode">Region13Mode</pVariable>
		<pVariable Name="Region13Height">Region13Height</pVariable>
		<pVariable Name="Region14Mode">Region14Mode</pVariable>
		<pVariable Name="Region14Height">Region14Height</pVariable>
		<pVariable Name="Region15Mode">Region15Mode</pVariable>
		<pVariable Name="Region15Height">Region15Height</pVariable>
		<Expression Name="Rows">Region0Height + (Region1Mode ? Region1Height : 0) + (Region2Mode ? Region2Height : 0) + (Region3Mode ? Region3Height : 0) + (Region4Mode ? Region4Height : 0) + (Region5Mode ? Region5Height : 0) + (Region6Mode ? Region6Height : 0) + (Region7Mode ? Region7Height : 0) + (Region8Mode ? Region8Height : 0) + (Region9Mode ? Region9Height : 0) + (Region10Mode ? Region10Height : 0) + (Region11Mode ? Region11Height : 0) + (Region12Mode ? Region12Height : 0) + (Region13Mode ? Region13Height : 0) + (Region14Mode ? Region14Height : 0) + (Region15Mode ? Region15Height : 0)</Expression>
		<Formula>(Rows + DecimationVertical - 1) / DecimationVertical</Formula>
	</IntSwissKnife>
	<Enumeration Name="PixelFormat" NameSpace="Standard">
		<ToolTip>The grey level resolution.</ToolTip>
		<Description>The grey level resolution. The look-up table needs Mono8.</Description>
		<pIsLocked>TLParamsLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Mono8" NameSpace="Standard">
			<Value>0x01080001</Value>
		</EnumEntry>
		<EnumEntry Name="Mono10" NameSpace="Standard">
			<pIsAvailable>PixelFormatMono10Available</pIsAvailable>
			<Value>0x01100003</Value>
		</EnumEntry>
		<EnumEntry Name="Mono12" NameSpace="Standard">
			<pIsAvailable>PixelFormatMono12Available</pIsAvailable>
			<Value>0x01100005</Value>
		</EnumEntry>
		<pValue>PixelFormatConverter</pValue>
	</Enumeration>
	<IntSwissKnife Name="PixelFormatMono10Available">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LUTEnableReg">LUTEnableReg</pVariable>
		<Formula>LUTEnableReg = 0</Formula>
	</IntSwissKnife>
	<IntSwissKnife Name="PixelFormatMono12Available">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LUTEnableReg">LUTEnableReg</pVariable>
		<Formula>LUTEnableReg = 0</Formula>
	</IntSwissKnife>
	<IntReg Name="PixelFormatReg">
		<Visibility>Invisible</Visibility>
		<Address>0x12</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<IntConverter Name="PixelFormatConverter">
		<Visibility>Invisible</Visibility>
		<FormulaTo>(FROM &amp; 6) / 2</FormulaTo>
		<FormulaFrom>(TO ? 0x01100001 : 0x01080001) + 2 * TO</FormulaFrom>
		<pValue>PixelFormatReg</pValue>
		<Slope>Varying</Slope>
	</IntConverter>
	<Enumeration Name="TestPattern" NameSpace="Standard">
		<ToolTip>Sends a generated image in place of the sensor's.</ToolTip>
		<Description>Sends a generated image in place of the sensor's.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Off" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="GreyHorizontalRamp" NameSpace="Standard">
			<ToolTip>Brighter from left to right.</ToolTip>
			<Value>1</Value>
		</EnumEntry>
		<EnumEntry Name="LFSR">
			<ToolTip>The same pseudo-random sequence in every row.</ToolTip>
			<Value>2</Value>
		</EnumEntry>
		<pValue>TestPatternReg</pValue>
	</Enumeration>
	<IntReg Name="TestPatternReg">
		<Visibility>Invisible</Visibility>
		<Address>0x13</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Boolean Name="StatusLine">
		<ToolTip>Replaces the last row with the counters, the average value and the exposure time.</ToolTip>
		<Description>Replaces the last row with the counters, the average value and the exposure time.</Description>
		<Visibility>Expert</Visibility>
		<Streamable>Yes</Streamable>
		<pValue>StatusLineReg</pValue>
	</Boolean>
	<IntReg Name="StatusLineReg">
		<Visibility>Invisible</Visibility>
		<Address>0x14</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Category Name="AcquisitionControl" NameSpace="Standard">
		<ToolTip>When images are taken, and for how long.</ToolTip>
		<Description>When images are taken, and for how long.</Description>
		<pFeature>AcquisitionMode</pFeature>
		<pFeature>ReadoutMode</pFeature>
		<pFeature>ExposureMode</pFeature>
		<pFeature>ExposureTime</pFeature>
		<pFeature>TriggerSelector</pFeature>
		<pFeature>TriggerMode</pFeature>
		<pFeature>TriggerSource</pFeature>
		<pFeature>TriggerActivation</pFeature>
		<pFeature>TriggerDelay</pFeature>
		<pFeature>AcquisitionFrameRateEnable</pFeature>
		<pFeature>AcquisitionFrameRate</pFeature>
		<pFeature>AcquisitionResultingFrameRate</pFeature>
		<pFeature>AcquisitionFrameRateMax</pFeature>
		<pFeature>FrameTimeMin</pFeature>
		<pFeature>ReadoutTime</pFeature>
		<pFeature>ProcessingTime</pFeature>
		<pFeature>RAMRefreshTime</pFeature>
	</Category>
	<Enumeration Name="AcquisitionMode" NameSpace="Standard">
		<ToolTip>The module takes images for as long as it has power.</ToolTip>
		<Description>The module takes images for as long as it has power.</Description>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<EnumEntry Name="Continuous" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<Value>0</Value>
	</Enumeration>
	<Enumeration Name="ReadoutMode">
		<ToolTip>Whether the next exposure may start during readout.</ToolTip>
		<Description>Whether the next exposure may start during readout. After a change, set the black level and the references again.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Sequential">
			<ToolTip>Exposure and readout take turns.</ToolTip>
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="Simultaneous">
			<ToolTip>They overlap (interleave). Excludes skimming and exposure by trigger width.</ToolTip>
			<pIsImplemented>ReadoutModeSimultaneousImplemented</pIsImplemented>
			<pIsAvailable>ReadoutModeSimultaneousAvailable</pIsAvailable>
			<Value>1</Value>
		</EnumEntry>
		<pValue>ReadoutModeReg</pValue>
	</Enumeration>
	<IntSwissKnife Name="ReadoutModeSimultaneousImplemented">
		<Visibility>Invisible</Visibility>
		<pVariable Name="TapCount">TapCount</pVariable>
		<Formula>TapCount = 2</Formula>
	</IntSwissKnife>
	<IntSwissKnife Name="ReadoutModeSimultaneousAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="SkimmingReg">SkimmingReg</pVariable>
		<pVariable Name="ExposureMode">ExposureMode</pVariable>
		<Constant Name="ExposureMode_Timed">0</Constant>
		<Formula>(SkimmingReg = 0) &amp;&amp; (ExposureMode = ExposureMode_Timed)</Formula>
	</IntSwissKnife>
	<IntReg Name="ReadoutModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0x15</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Enumeration Name="ExposureMode" NameSpace="Standard">
		<ToolTip>What ends a triggered exposure.</ToolTip>
		<Description>What ends a triggered exposure.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Timed" NameSpace="Standard">
			<ToolTip>ExposureTime does.</ToolTip>
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="TriggerWidth" NameSpace="Standard">
			<ToolTip>The end of the trigger pulse does (level-controlled). Needs sequential readout.</ToolTip>
			<pIsAvailable>ExposureModeTriggerWidthAvailable</pIsAvailable>
			<Value>1</Value>
		</EnumEntry>
		<pValue>ExposureModeReg</pValue>
	</Enumeration>
	<IntSwissKnife Name="ExposureModeTriggerWidthAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="ReadoutModeReg">ReadoutModeReg</pVariable>
		<Constant Name="ReadoutMode_Sequential">0</Constant>
		<Formula>ReadoutModeReg = ReadoutMode_Sequential</Formula>
	</IntSwissKnife>
	<IntReg Name="ExposureModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0x16</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Float Name="ExposureTime" NameSpace="Standard">
		<ToolTip>How long the sensor collects light.</ToolTip>
		<Description>How long the sensor collects light.</Description>
		<pIsAvailable>ExposureTimeAvailable</pIsAvailable>
		<Streamable>Yes</Streamable>
		<pValue>ExposureTimeConverter</pValue>
		<Min>10</Min>
		<Max>419000</Max>
		<Unit>us</Unit>
	</Float>
	<IntSwissKnife Name="ExposureTimeAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="TriggerMode">TriggerMode</pVariable>
		<pVariable Name="ExposureMode">ExposureMode</pVariable>
		<Constant Name="TriggerMode_Off">0</Constant>
		<Constant Name="ExposureMode_Timed">0</Constant>
		<Formula>(TriggerMode = TriggerMode_Off) || (ExposureMode = ExposureMode_Timed)</Formula>
	</IntSwissKnife>
	<IntReg Name="ExposureTimeReg">
		<Visibility>Invisible</Visibility>
		<Address>0x17</Address>
		<Length>3</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Converter Name="ExposureTimeConverter">
		<Visibility>Invisible</Visibility>
		<FormulaTo>FROM * 40</FormulaTo>
		<FormulaFrom>TO / 40</FormulaFrom>
		<pValue>ExposureTimeReg</pValue>
		<Slope>Increasing</Slope>
	</Converter>
	<Enumeration Name="TriggerSelector" NameSpace="Standard">
		<ToolTip>A trigger starts one frame.</ToolTip>
		<Description>A trigger starts one frame.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="FrameStart" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<Value>0</Value>
		<pSelected>TriggerMode</pSelected>
		<pSelected>TriggerSource</pSelected>
		<pSelected>TriggerActivation</pSelected>
		<pSelected>TriggerDelay</pSelected>
		<pSelected>TriggerPolarity</pSelected>
	</Enumeration>
	<Enumeration Name="TriggerMode" NameSpace="Standard">
		<ToolTip>Whether frames wait for a trigger.</ToolTip>
		<Description>Whether frames wait for a trigger. It excludes a constant frame rate.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Off" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="On" NameSpace="Standard">
			<pIsAvailable>TriggerModeOnAvailable</pIsAvailable>
			<Value>1</Value>
		</EnumEntry>
		<pValue>TriggerModeReg</pValue>
	</Enumeration>
	<IntSwissKnife Name="TriggerModeOnAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="AcquisitionFrameRateEnableReg">AcquisitionFrameRateEnableReg</pVariable>
		<Formula>AcquisitionFrameRateEnableReg = 0</Formula>
	</IntSwissKnife>
	<IntReg Name="TriggerModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0x1A</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Enumeration Name="TriggerSource" NameSpace="Standard">
		<ToolTip>Where the trigger comes from.</ToolTip>
		<Description>Where the trigger comes from.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="CC1" NameSpace="Standard">
			<ToolTip>The interface trigger (EXSYNC).</ToolTip>
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="Line0" NameSpace="Standard">
			<ToolTip>The I/O trigger (the TRIGGER pin).</ToolTip>
			<Value>1</Value>
		</EnumEntry>
		<pValue>TriggerSourceReg</pValue>
	</Enumeration>
	<IntReg Name="TriggerSourceReg">
		<Visibility>Invisible</Visibility>
		<Address>0x1B</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Enumeration Name="TriggerActivation" NameSpace="Standard">
		<ToolTip>The edge that starts the exposure.</ToolTip>
		<Description>The edge that starts the exposure.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="RisingEdge" NameSpace="Standard">
			<ToolTip>Active high.</ToolTip>
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="FallingEdge" NameSpace="Standard">
			<ToolTip>Active low.</ToolTip>
			<Value>1</Value>
		</EnumEntry>
		<pValue>TriggerActivationReg</pValue>
	</Enumeration>
	<IntReg Name="TriggerActivationReg">
		<Visibility>Invisible</Visibility>
		<Address>0x1C</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Float Name="TriggerDelay" NameSpace="Standard">
		<ToolTip>The wait between the trigger's edge and the exposure.</ToolTip>
		<Description>The wait between the trigger's edge and the exposure.</Description>
		<Visibility>Expert</Visibility>
		<Streamable>Yes</Streamable>
		<pValue>TriggerDelayConverter</pValue>
		<Min>0</Min>
		<Max>419000</Max>
		<Unit>us</Unit>
	</Float>
	<IntReg Name="TriggerDelayReg">
		<Visibility>Invisible</Visibility>
		<Address>0x1D</Address>
		<Length>3</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Converter Name="TriggerDelayConverter">
		<Visibility>Invisible</Visibility>
		<FormulaTo>FROM * 40</FormulaTo>
		<FormulaFrom>TO / 40</FormulaFrom>
		<pValue>TriggerDelayReg</pValue>
		<Slope>Increasing</Slope>
	</Converter>
	<Category Name="DigitalIOControl" NameSpace="Standard">
		<ToolTip>The strobe output.</ToolTip>
		<Description>The strobe output.</Description>
		<Visibility>Expert</Visibility>
		<pFeature>StrobeDelay</pFeature>
	</Category>
	<Float Name="StrobeDelay">
		<ToolTip>The wait before the strobe pulse, with or without a trigger.</ToolTip>
		<Description>The wait before the strobe pulse, with or without a trigger.</Description>
		<Visibility>Expert</Visibility>
		<Streamable>Yes</Streamable>
		<pValue>StrobeDelayConverter</pValue>
		<Min>0</Min>
		<Max>419000</Max>
		<Unit>us</Unit>
	</Float>
	<IntReg Name="StrobeDelayReg">
		<Visibility>Invisible</Visibility>
		<Address>0x20</Address>
		<Length>3</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Converter Name="StrobeDelayConverter">
		<Visibility>Invisible</Visibility>
		<FormulaTo>FROM * 40</FormulaTo>
		<FormulaFrom>TO / 40</FormulaFrom>
		<pValue>StrobeDelayReg</pValue>
		<Slope>Increasing</Slope>
	</Converter>
	<Boolean Name="AcquisitionFrameRateEnable" NameSpace="Standard">
		<ToolTip>Takes frames at AcquisitionFrameRate rather than as fast as possible (CFR).</ToolTip>
		<Description>Takes frames at AcquisitionFrameRate rather than as fast as possible (CFR). It excludes the trigger.</Description>
		<pIsLocked>AcquisitionFrameRateEnableLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<pValue>AcquisitionFrameRateEnableReg</pValue>
	</Boolean>
	<IntSwissKnife Name="AcquisitionFrameRateEnableLocked">
		<Visibility>Invisible</Visibility>
		<pVariable Name="TriggerMode">TriggerMode</pVariable>
		<Constant Name="TriggerMode_On">1</Constant>
		<Formula>TriggerMode = TriggerMode_On</Formula>
	</IntSwissKnife>
	<IntReg Name="AcquisitionFrameRateEnableReg">
		<Visibility>Invisible</Visibility>
		<Address>0x23</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Float Name="AcquisitionFrameRate" NameSpace="Standard">
		<ToolTip>The constant frame rate.</ToolTip>
		<Description>The constant frame rate. It gives way when other settings make a frame take longer.</Description>
		<pIsLocked>AcquisitionFrameRateLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<pValue>AcquisitionFrameRateConverter</pValue>
		<Min>0.01</Min>
		<pMax>AcquisitionFrameRateMax</pMax>
		<Unit>Hz</Unit>
	</Float>
	<IntSwissKnife Name="AcquisitionFrameRateLocked">
		<Visibility>Invisible</Visibility>
		<pVariable Name="AcquisitionFrameRateEnable">AcquisitionFrameRateEnable</pVariable>
		<Formula>AcquisitionFrameRateEnable = 0</Formula>
	</IntSwissKnife>
	<IntReg Name="AcquisitionFrameRateReg">
		<Visibility>Invisible</Visibility>
		<Address>0x24</Address>
		<Length>4</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Cachable>WriteAround</Cachable>
		<pInvalidator>AcquisitionFrameRateEnable</pInvalidator>
		<pInvalidator>ExposureTime</pInvalidator>
		<pInvalidator>ReadoutMode</pInvalidator>
		<pInvalidator>Width</pInvalidator>
		<pInvalidator>Height</pInvalidator>
		<pInvalidator>RegionMode</pInvalidator>
		<pInvalidator>DecimationVertical</pInvalidator>
		<pInvalidator>Skimming</pInvalidator>
		<pInvalidator>CorrectionMode</pInvalidator>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Converter Name="AcquisitionFrameRateConverter">
		<Visibility>Invisible</Visibility>
		<FormulaTo>FROM * 1000</FormulaTo>
		<FormulaFrom>TO / 1000</FormulaFrom>
		<pValue>AcquisitionFrameRateReg</pValue>
		<Slope>Increasing</Slope>
	</Converter>
	<SwissKnife Name="AcquisitionResultingFrameRate">
		<ToolTip>The frame rate with the present settings.</ToolTip>
		<Description>The frame rate with the present settings. With a trigger, it is the highest rate at which none is missed.</Description>
		<pVariable Name="AcquisitionFrameRateEnable">AcquisitionFrameRateEnableNumber</pVariable>
		<pVariable Name="AcquisitionFrameRate">AcquisitionFrameRate</pVariable>
		<pVariable Name="AcquisitionFrameRateMax">AcquisitionFrameRateMax</pVariable>
		<Formula>AcquisitionFrameRateEnable &amp;&amp; (AcquisitionFrameRate &lt; AcquisitionFrameRateMax) ? AcquisitionFrameRate : AcquisitionFrameRateMax</Formula>
		<Unit>Hz</Unit>
		<DisplayNotation>Fixed</DisplayNotation>
		<DisplayPrecision>2</DisplayPrecision>
	</SwissKnife>
	<IntSwissKnife Name="AcquisitionFrameRateEnableNumber">
		<Visibility>Invisible</Visibility>
		<pVariable Name="AcquisitionFrameRateEnable">AcquisitionFrameRateEnable</pVariable>
		<Formula>AcquisitionFrameRateEnable</Formula>
	</IntSwissKnife>
	<SwissKnife Name="AcquisitionFrameRateMax">
		<ToolTip>The highest frame rate with the present settings.</ToolTip>
		<Description>The highest frame rate with the present settings.</Description>
		<Visibility>Expert</Visibility>
		<pVariable Name="FrameTimeMin">FrameTimeMin</pVariable>
		<Formula>1000000 / FrameTimeMin</Formula>
		<Unit>Hz</Unit>
		<DisplayNotation>Fixed</DisplayNotation>
		<DisplayPrecision>2</DisplayPrecision>
	</SwissKnife>
	<SwissKnife Name="FrameTimeMin">
		<ToolTip>The shortest time from one frame to the next.</ToolTip>
		<Description>The shortest time from one frame to the next.</Description>
		<Visibility>Expert</Visibility>
		<pVariable Name="ReadoutMode">ReadoutMode</pVariable>
		<pVariable Name="RAMRefreshTime">RAMRefreshTime</pVariable>
		<pVariable Name="ExposureTime">ExposureTime</pVariable>
		<pVariable Name="ReadoutTime">ReadoutTime</pVariable>
		<pVariable Name="ProcessingTime">ProcessingTime</pVariable>
		<Constant Name="ReadoutMode_Simultaneous">1</Constant>
		<Expression Name="Exposing">ExposureTime + 76</Expression>
		<Expression Name="Reading">ReadoutTime + 476</Expression>
		<Expression Name="Overlapped">Exposing &gt; Reading ? Exposing : Reading</Expression>
		<Expression Name="InTurn">ExposureTime + ReadoutTime + ProcessingTime</Expression>
		<Formula>(ReadoutMode = ReadoutMode_Simultaneous ? Overlapped : InTurn) + RAMRefreshTime</Formula>
		<Unit>us</Unit>
		<DisplayNotation>Fixed</DisplayNotation>
		<DisplayPrecision>3</DisplayPrecision>
	</SwissKnife>
	<SwissKnife Name="ReadoutTime">
		<ToolTip>The time to send one image.</ToolTip>
		<Description>The time to send one image.</Description>
		<Visibility>Expert</Visibility>
		<pVariable Name="Width">Width</pVariable>
		<pVariable Name="TapCount">TapCount</pVariable>
		<pVariable Name="ImageHeight">ImageHeight</pVariable>
		<Expression Name="LinePause">8</Expression>
		<Expression Name="Rows">ImageHeight + 1</Expression>
		<Formula>(Rows * (Width / TapCount + LinePause) + LinePause) / 80</Formula>
		<Unit>us</Unit>
		<DisplayNotation>Fixed</DisplayNotation>
		<DisplayPrecision>3</DisplayPrecision>
	</SwissKnife>
	<SwissKnife Name="ProcessingTime">
		<ToolTip>The latency that each frame adds.</ToolTip>
		<Description>The latency that each frame adds.</Description>
		<Visibility>Guru</Visibility>
		<pVariable Name="Skimming">Skimming</pVariable>
		<Formula>1.3 + (Skimming &gt; 0 ? 50.8 : 0)</Formula>
		<Unit>us</Unit>
		<DisplayNotation>Fixed</DisplayNotation>
		<DisplayPrecision>3</DisplayPrecision>
	</SwissKnife>
	<SwissKnife Name="RAMRefreshTime">
		<ToolTip>The part of the memory refresh that does not fit into the exposure.</ToolTip>
		<Description>The part of the memory refresh that does not fit into the exposure.</Description>
		<Visibility>Guru</Visibility>
		<pVariable Name="ReadoutTime">ReadoutTime</pVariable>
		<pVariable Name="ExposureTime">ExposureTime</pVariable>
		<pVariable Name="ProcessingTime">ProcessingTime</pVariable>
		<Expression Name="Rest">(ReadoutTime + 1.375) / 128 - (ExposureTime + ProcessingTime)</Expression>
		<Formula>Rest &gt; 0 ? Rest : 0</Formula>
		<Unit>us</Unit>
		<DisplayNotation>Fixed</DisplayNotation>
		<DisplayPrecision>3</DisplayPrecision>
	</SwissKnife>
	<Category Name="AnalogControl" NameSpace="Standard">
		<ToolTip>How light becomes grey levels.</ToolTip>
		<Description>How light becomes grey levels.</Description>
		<pFeature>GainSelector</pFeature>
		<pFeature>Gain</pFeature>
		<pFeature>DigitalGain</pFeature>
		<pFeature>BlackLevelSelector</pFeature>
		<pFeature>BlackLevel</pFeature>
		<pFeature>BlackLevelOffset</pFeature>
		<pFeature>Skimming</pFeature>
		<pFeature>LinLogControl</pFeature>
	</Category>
	<Enumeration Name="GainSelector" NameSpace="Standard">
		<ToolTip>The module has one digital gain.</ToolTip>
		<Description>The module has one digital gain.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="DigitalAll" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<Value>0</Value>
		<pSelected>Gain</pSelected>
	</Enumeration>
	<Float Name="Gain" NameSpace="Standard">
		<ToolTip>The factor by which grey levels are multiplied: 1, 2 or 4.</ToolTip>
		<Description>The factor by which grey levels are multiplied: 1, 2 or 4.</Description>
		<Streamable>Yes</Streamable>
		<pValue>DigitalGain</pValue>
		<Min>1</Min>
		<Max>4</Max>
	</Float>
	<Integer Name="DigitalGain">
		<ToolTip>Gain as a whole number.</ToolTip>
		<Description>Gain as a whole number.</Description>
		<Visibility>Invisible</Visibility>
		<pValue>DigitalGainReg</pValue>
		<Min>1</Min>
		<Max>4</Max>
		<ValidValueSet>1;2;4</ValidValueSet>
	</Integer>
	<IntReg Name="DigitalGainReg">
		<Visibility>Invisible</Visibility>
		<Address>0x28</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Enumeration Name="BlackLevelSelector" NameSpace="Standard">
		<ToolTip>The module has one black level.</ToolTip>
		<Description>The module has one black level.</Description>
		<Visibility>Expert</Visibility>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="All" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<Value>0</Value>
		<pSelected>BlackLevel</pSelected>
	</Enumeration>
	<Float Name="BlackLevel" NameSpace="Standard">
		<ToolTip>The offset that sets the grey level of darkness.</ToolTip>
		<Description>The offset that sets the grey level of darkness.</Description>
		<Visibility>Expert</Visibility>
		<Streamable>Yes</Streamable>
		<pValue>BlackLevelOffset</pValue>
		<Min>0</Min>
		<Max>4095</Max>
		<Inc>1</Inc>
	</Float>
	<Integer Name="BlackLevelOffset">
		<ToolTip>BlackLevel as a whole number.</ToolTip>
		<Description>BlackLevel as a whole number.</Description>
		<Visibility>Invisible</Visibility>
		<pValue>BlackLevelOffsetReg</pValue>
		<Min>0</Min>
		<Max>4095</Max>
	</Integer>
	<IntReg Name="BlackLevelOffsetReg">
		<Visibility>Invisible</Visibility>
		<Address>0x29</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Skimming">
		<ToolTip>In-pixel gain for the dark parts of the image; 0 is off.</ToolTip>
		<Description>In-pixel gain for the dark parts of the image; 0 is off. It needs sequential readout.</Description>
		<Visibility>Expert</Visibility>
		<pIsLocked>SkimmingLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<pValue>SkimmingReg</pValue>
		<Min>0</Min>
		<Max>7</Max>
	</Integer>
	<IntSwissKnife Name="SkimmingLocked">
		<Visibility>Invisible</Visibility>
		<pVariable Name="ReadoutMode">ReadoutMode</pVariable>
		<Constant Name="ReadoutMode_Simultaneous">1</Constant>
		<Formula>ReadoutMode = ReadoutMode_Simultaneous</Formula>
	</IntSwissKnife>
	<IntReg Name="SkimmingReg">
		<Visibility>Invisible</Visibility>
		<Address>0x2B</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Category Name="LinLogControl">
		<ToolTip>Logarithmic compression of bright light.</ToolTip>
		<Description>Logarithmic compression of bright light.</Description>
		<pFeature>LinLogMode</pFeature>
		<pFeature>LinLogValue1</pFeature>
		<pFeature>LinLogValue2</pFeature>
		<pFeature>LinLogTime1</pFeature>
		<pFeature>LinLogTime2</pFeature>
	</Category>
	<Enumeration Name="LinLogMode">
		<ToolTip>How the compression changes during the exposure.</ToolTip>
		<Description>How the compression changes during the exposure.</Description>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Off">
			<ToolTip>A linear response.</ToolTip>
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="LinLog1">
			<ToolTip>One voltage throughout.</ToolTip>
			<Value>1</Value>
		</EnumEntry>
		<EnumEntry Name="LinLog2">
			<ToolTip>A second voltage from Time1 on.</ToolTip>
			<Value>2</Value>
		</EnumEntry>
		<EnumEntry Name="LinLog3">
			<ToolTip>Two voltages and two times.</ToolTip>
			<Value>3</Value>
		</EnumEntry>
		<pValue>LinLogModeReg</pValue>
	</Enumeration>
	<IntReg Name="LinLogModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0x2C</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="LinLogValue1">
		<ToolTip>The first voltage.</ToolTip>
		<Description>The first voltage. More compresses more.</Description>
		<pIsAvailable>LinLogValue1Available</pIsAvailable>
		<Streamable>Yes</Streamable>
		<pValue>LinLogValue1Reg</pValue>
		<Min>0</Min>
		<Max>200</Max>
	</Integer>
	<IntSwissKnife Name="LinLogValue1Available">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LinLogMode">LinLogMode</pVariable>
		<Constant Name="LinLogMode_Off">0</Constant>
		<Formula>LinLogMode &lt;&gt; LinLogMode_Off</Formula>
	</IntSwissKnife>
	<IntReg Name="LinLogValue1Reg">
		<Visibility>Invisible</Visibility>
		<Address>0x2D</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="LinLogValue2">
		<ToolTip>The second voltage, normally the lower one.</ToolTip>
		<Description>The second voltage, normally the lower one.</Description>
		<pIsAvailable>LinLogValue2Available</pIsAvailable>
		<Streamable>Yes</Streamable>
		<pValue>LinLogValue2Reg</pValue>
		<Min>0</Min>
		<Max>200</Max>
	</Integer>
	<IntSwissKnife Name="LinLogValue2Available">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LinLogMode">LinLogMode</pVariable>
		<Constant Name="LinLogMode_LinLog2">2</Constant>
		<Formula>LinLogMode &gt;= LinLogMode_LinLog2</Formula>
	</IntSwissKnife>
	<IntReg Name="LinLogValue2Reg">
		<Visibility>Invisible</Visibility>
		<Address>0x2E</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="LinLogTime1">
		<ToolTip>When the first voltage ends, in thousandths of the exposure.</ToolTip>
		<Description>When the first voltage ends, in thousandths of the exposure.</Description>
		<pIsAvailable>LinLogTime1Available</pIsAvailable>
		<Streamable>Yes</Streamable>
		<pValue>LinLogTime1Reg</pValue>
		<Min>0</Min>
		<Max>1000</Max>
	</Integer>
	<IntSwissKnife Name="LinLogTime1Available">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LinLogMode">LinLogMode</pVariable>
		<Constant Name="LinLogMode_LinLog2">2</Constant>
		<Formula>LinLogMode &gt;= LinLogMode_LinLog2</Formula>
	</IntSwissKnife>
	<IntReg Name="LinLogTime1Reg">
		<Visibility>Invisible</Visibility>
		<Address>0x2F</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="LinLogTime2">
		<ToolTip>When the second voltage ends, in thousandths of the exposure.</ToolTip>
		<Description>When the second voltage ends, in thousandths of the exposure.</Description>
		<pIsAvailable>LinLogTime2Available</pIsAvailable>
		<Streamable>Yes</Streamable>
		<pValue>LinLogTime2Reg</pValue>
		<Min>0</Min>
		<Max>1000</Max>
	</Integer>
	<IntSwissKnife Name="LinLogTime2Available">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LinLogMode">LinLogMode</pVariable>
		<Constant Name="LinLogMode_LinLog3">3</Constant>
		<Formula>LinLogMode = LinLogMode_LinLog3</Formula>
	</IntSwissKnife>
	<IntReg Name="LinLogTime2Reg">
		<Visibility>Invisible</Visibility>
		<Address>0x31</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Category Name="LUTControl" NameSpace="Standard">
		<ToolTip>The table that maps 1024 grey levels to 256.</ToolTip>
		<Description>The table that maps 1024 grey levels to 256.</Description>
		<Visibility>Expert</Visibility>
		<pFeature>LUTSelector</pFeature>
		<pFeature>LUTEnable</pFeature>
		<pFeature>LUTMode</pFeature>
		<pFeature>LUTGain</pFeature>
		<pFeature>Gamma</pFeature>
		<pFeature>LUTIndex</pFeature>
		<pFeature>LUTValue</pFeature>
		<pFeature>LUTValueAll</pFeature>
	</Category>
	<Enumeration Name="LUTSelector" NameSpace="Standard">
		<ToolTip>The module has one table.</ToolTip>
		<Description>The module has one table.</Description>
		<Visibility>Expert</Visibility>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Luminance" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<Value>0</Value>
		<pSelected>LUTEnable</pSelected>
		<pSelected>LUTIndex</pSelected>
		<pSelected>LUTValue</pSelected>
		<pSelected>LUTValueAll</pSelected>
	</Enumeration>
	<Boolean Name="LUTEnable" NameSpace="Standard">
		<ToolTip>Sends the pixels through the table.</ToolTip>
		<Description>Sends the pixels through the table. It needs Mono8.</Description>
		<Visibility>Expert</Visibility>
		<pIsLocked>LUTEnableLocked</pIsLocked>
		<Streamable>Yes</Streamable>
		<pValue>LUTEnableReg</pValue>
	</Boolean>
	<IntSwissKnife Name="LUTEnableLocked">
		<Visibility>Invisible</Visibility>
		<pVariable Name="PixelFormat">PixelFormat</pVariable>
		<Constant Name="PixelFormat_Mono8">17301505</Constant>
		<Formula>PixelFormat &lt;&gt; PixelFormat_Mono8</Formula>
	</IntSwissKnife>
	<IntReg Name="LUTEnableReg">
		<Visibility>Invisible</Visibility>
		<Address>0x33</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Enumeration Name="LUTMode">
		<ToolTip>What fills the table.</ToolTip>
		<Description>What fills the table.</Description>
		<Visibility>Expert</Visibility>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Gain">
			<ToolTip>A straight line of slope LUTGain.</ToolTip>
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="Gamma">
			<ToolTip>A power curve with exponent Gamma.</ToolTip>
			<Value>1</Value>
		</EnumEntry>
		<EnumEntry Name="User">
			<ToolTip>Your own values.</ToolTip>
			<Value>2</Value>
		</EnumEntry>
		<pValue>LUTModeReg</pValue>
	</Enumeration>
	<IntReg Name="LUTModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0x34</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Float Name="LUTGain">
		<ToolTip>The slope of the table.</ToolTip>
		<Description>The slope of the table.</Description>
		<Visibility>Expert</Visibility>
		<pIsAvailable>LUTGainAvailable</pIsAvailable>
		<Streamable>Yes</Streamable>
		<pValue>LUTGainConverter</pValue>
		<Min>1</Min>
		<Max>4</Max>
	</Float>
	<IntSwissKnife Name="LUTGainAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LUTMode">LUTMode</pVariable>
		<Constant Name="LUTMode_Gain">0</Constant>
		<Formula>LUTMode = LUTMode_Gain</Formula>
	</IntSwissKnife>
	<IntReg Name="LUTGainReg">
		<Visibility>Invisible</Visibility>
		<Address>0x35</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Converter Name="LUTGainConverter">
		<Visibility>Invisible</Visibility>
		<FormulaTo>FROM * 1000</FormulaTo>
		<FormulaFrom>TO / 1000</FormulaFrom>
		<pValue>LUTGainReg</pValue>
		<Slope>Increasing</Slope>
	</Converter>
	<Float Name="Gamma" NameSpace="Standard">
		<ToolTip>The exponent of the table.</ToolTip>
		<Description>The exponent of the table. Above 1 it darkens the image.</Description>
		<Visibility>Expert</Visibility>
		<pIsAvailable>GammaAvailable</pIsAvailable>
		<Streamable>Yes</Streamable>
		<pValue>GammaConverter</pValue>
		<Min>0.4</Min>
		<Max>4</Max>
	</Float>
	<IntSwissKnife Name="GammaAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LUTMode">LUTMode</pVariable>
		<Constant Name="LUTMode_Gamma">1</Constant>
		<Formula>LUTMode = LUTMode_Gamma</Formula>
	</IntSwissKnife>
	<IntReg Name="GammaReg">
		<Visibility>Invisible</Visibility>
		<Address>0x37</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Converter Name="GammaConverter">
		<Visibility>Invisible</Visibility>
		<FormulaTo>FROM * 1000</FormulaTo>
		<FormulaFrom>TO / 1000</FormulaFrom>
		<pValue>GammaReg</pValue>
		<Slope>Increasing</Slope>
	</Converter>
	<Integer Name="LUTIndex" NameSpace="Standard">
		<ToolTip>The input level whose output LUTValue holds.</ToolTip>
		<Description>The input level whose output LUTValue holds.</Description>
		<Visibility>Guru</Visibility>
		<pIsAvailable>LUTIndexAvailable</pIsAvailable>
		<Streamable>Yes</Streamable>
		<Value>0</Value>
		<Min>0</Min>
		<Max>1023</Max>
		<pSelected>LUTValue</pSelected>
	</Integer>
	<IntSwissKnife Name="LUTIndexAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LUTMode">LUTMode</pVariable>
		<Constant Name="LUTMode_User">2</Constant>
		<Formula>LUTMode = LUTMode_User</Formula>
	</IntSwissKnife>
	<Integer Name="LUTValue" NameSpace="Standard">
		<ToolTip>The output level.</ToolTip>
		<Description>The output level.</Description>
		<Visibility>Guru</Visibility>
		<pIsAvailable>LUTValueAvailable</pIsAvailable>
		<Streamable>Yes</Streamable>
		<pValue>LUTValueReg</pValue>
	</Integer>
	<IntSwissKnife Name="LUTValueAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LUTMode">LUTMode</pVariable>
		<Constant Name="LUTMode_User">2</Constant>
		<Formula>LUTMode = LUTMode_User</Formula>
	</IntSwissKnife>
	<IntReg Name="LUTValueReg">
		<Visibility>Invisible</Visibility>
		<Address>0x400</Address>
		<pIndex Offset="1">LUTIndex</pIndex>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<pInvalidator>LUTValueAll</pInvalidator>
		<pInvalidator>LUTMode</pInvalidator>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Register Name="LUTValueAll" NameSpace="Standard">
		<Extension>
			<Table ElementSize="1" First="0" Min="0" Max="255" Block="64"/>
		</Extension>
		<ToolTip>The whole table.</ToolTip>
		<Description>The whole table. It can be written in User mode.</Description>
		<Visibility>Guru</Visibility>
		<pIsLocked>LUTValueAllLocked</pIsLocked>
		<Address>0x400</Address>
		<Length>1024</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
	</Register>
	<IntSwissKnife Name="LUTValueAllLocked">
		<Visibility>Invisible</Visibility>
		<pVariable Name="LUTMode">LUTMode</pVariable>
		<Constant Name="LUTMode_User">2</Constant>
		<Formula>LUTMode &lt;&gt; LUTMode_User</Formula>
	</IntSwissKnife>
	<Category Name="CorrectionControl">
		<ToolTip>Correction of fixed pattern noise, shading and hot pixels.</ToolTip>
		<Description>Correction of fixed pattern noise, shading and hot pixels.</Description>
		<Visibility>Expert</Visibility>
		<pFeature>CorrectionMode</pFeature>
		<pFeature>CorrectionSetBlackReference</pFeature>
		<pFeature>CorrectionSetGreyReference</pFeature>
		<pFeature>CorrectionSave</pFeature>
	</Category>
	<Enumeration Name="CorrectionMode">
		<ToolTip>Which corrections apply.</ToolTip>
		<Description>Which corrections apply. Gain correction always needs offset correction.</Description>
		<Visibility>Expert</Visibility>
		<Streamable>Yes</Streamable>
		<EnumEntry Name="Off">
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="Offset">
			<Value>1</Value>
		</EnumEntry>
		<EnumEntry Name="OffsetHotPixel">
			<Value>2</Value>
		</EnumEntry>
		<EnumEntry Name="HotPixel">
			<Value>3</Value>
		</EnumEntry>
		<EnumEntry Name="OffsetGain">
			<Value>4</Value>
		</EnumEntry>
		<EnumEntry Name="OffsetGainHotPixel">
			<Value>5</Value>
		</EnumEntry>
		<EnumEntry Name="BlackReference">
			<ToolTip>Sends the stored black reference as the image.</ToolTip>
			<Value>6</Value>
		</EnumEntry>
		<EnumEntry Name="GreyReference">
			<ToolTip>Sends the stored grey reference as the image.</ToolTip>
			<Value>7</Value>
		</EnumEntry>
		<pValue>CorrectionModeReg</pValue>
	</Enumeration>
	<IntReg Name="CorrectionModeReg">
		<Visibility>Invisible</Visibility>
		<Address>0x40</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Command Name="CorrectionSetBlackReference">
		<ToolTip>Takes the reference for offset and hot pixels.</ToolTip>
		<Description>Takes the reference for offset and hot pixels. Cover the lens first.</Description>
		<Visibility>Expert</Visibility>
		<pIsAvailable>CorrectionSetBlackReferenceAvailable</pIsAvailable>
		<pValue>CorrectionSetBlackReferenceReg</pValue>
		<CommandValue>1</CommandValue>
		<PollingTime>50</PollingTime>
	</Command>
	<IntSwissKnife Name="CorrectionSetBlackReferenceAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="Gain">Gain</pVariable>
		<pVariable Name="LUTEnable">LUTEnable</pVariable>
		<Formula>(Gain = 1) &amp;&amp; (LUTEnable = 0)</Formula>
	</IntSwissKnife>
	<IntReg Name="CorrectionSetBlackReferenceReg">
		<Visibility>Invisible</Visibility>
		<Address>0x41</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Command Name="CorrectionSetGreyReference">
		<ToolTip>Takes the reference for gain.</ToolTip>
		<Description>Takes the reference for gain. Take the black one first, then show an even mid grey.</Description>
		<Visibility>Expert</Visibility>
		<pIsAvailable>CorrectionSetGreyReferenceAvailable</pIsAvailable>
		<pValue>CorrectionSetGreyReferenceReg</pValue>
		<CommandValue>1</CommandValue>
		<PollingTime>50</PollingTime>
	</Command>
	<IntSwissKnife Name="CorrectionSetGreyReferenceAvailable">
		<Visibility>Invisible</Visibility>
		<pVariable Name="Gain">Gain</pVariable>
		<pVariable Name="LUTEnable">LUTEnable</pVariable>
		<Formula>(Gain = 1) &amp;&amp; (LUTEnable = 0)</Formula>
	</IntSwissKnife>
	<IntReg Name="CorrectionSetGreyReferenceReg">
		<Visibility>Invisible</Visibility>
		<Address>0x42</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Command Name="CorrectionSave">
		<ToolTip>Stores both references in flash.</ToolTip>
		<Description>Stores both references in flash. The factory's are lost for good.</Description>
		<Visibility>Guru</Visibility>
		<pValue>CorrectionSaveReg</pValue>
		<CommandValue>1</CommandValue>
		<PollingTime>50</PollingTime>
	</Command>
	<IntReg Name="CorrectionSaveReg">
		<Visibility>Invisible</Visibility>
		<Address>0x43</Address>
		<Length>1</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Category Name="CounterAndTimerControl" NameSpace="Standard">
		<ToolTip>What the module counts and measures.</ToolTip>
		<Description>What the module counts and measures.</Description>
		<Visibility>Expert</Visibility>
		<pFeature>CounterSelector</pFeature>
		<pFeature>CounterEventSource</pFeature>
		<pFeature>CounterValue</pFeature>
		<pFeature>CounterReset</pFeature>
		<pFeature>ImageCounter</pFeature>
		<pFeature>MissedTriggerCounter</pFeature>
		<pFeature>AverageImageValue</pFeature>
		<pFeature>TimeCounter</pFeature>
	</Category>
	<Enumeration Name="CounterSelector" NameSpace="Standard">
		<ToolTip>Which counter to use.</ToolTip>
		<Description>Which counter to use.</Description>
		<Visibility>Expert</Visibility>
		<EnumEntry Name="Counter0" NameSpace="Standard">
			<ToolTip>Images.</ToolTip>
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="Counter1" NameSpace="Standard">
			<ToolTip>Missed triggers.</ToolTip>
			<Value>1</Value>
		</EnumEntry>
		<Value>0</Value>
		<pSelected>CounterEventSource</pSelected>
		<pSelected>CounterValue</pSelected>
		<pSelected>CounterReset</pSelected>
	</Enumeration>
	<Enumeration Name="CounterEventSource" NameSpace="Standard">
		<Extension>
			<Conformance Ignore="sfnc-access"/>
		</Extension>
		<ToolTip>What the counter counts.</ToolTip>
		<Description>What the counter counts.</Description>
		<Visibility>Expert</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<EnumEntry Name="FrameEnd" NameSpace="Standard">
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="FrameTriggerMissed" NameSpace="Standard">
			<Value>1</Value>
		</EnumEntry>
		<pValue>CounterEventSourceSwitch</pValue>
	</Enumeration>
	<Integer Name="CounterEventSourceSwitch">
		<Visibility>Invisible</Visibility>
		<pIndex>CounterSelector</pIndex>
		<ValueIndexed Index="0">0</ValueIndexed>
		<ValueIndexed Index="1">1</ValueIndexed>
		<ValueDefault>0</ValueDefault>
	</Integer>
	<Integer Name="CounterValue" NameSpace="Standard">
		<Extension>
			<Conformance Ignore="sfnc-access"/>
		</Extension>
		<ToolTip>The count.</ToolTip>
		<Description>The count.</Description>
		<Visibility>Expert</Visibility>
		<ImposedAccessMode>RO</ImposedAccessMode>
		<pIndex>CounterSelector</pIndex>
		<pValueIndexed Index="0">ImageCounter</pValueIndexed>
		<pValueIndexed Index="1">MissedTriggerCounter</pValueIndexed>
		<pValueDefault>ImageCounter</pValueDefault>
	</Integer>
	<Command Name="CounterReset" NameSpace="Standard">
		<ToolTip>Sets the count to 0.</ToolTip>
		<Description>Sets the count to 0.</Description>
		<Visibility>Expert</Visibility>
		<ImposedAccessMode>WO</ImposedAccessMode>
		<pValue>CounterResetSwitch</pValue>
		<CommandValue>1</CommandValue>
	</Command>
	<Integer Name="CounterResetSwitch">
		<Visibility>Invisible</Visibility>
		<pIndex>CounterSelector</pIndex>
		<pValueIndexed Index="0">ImageCounterClear</pValueIndexed>
		<pValueIndexed Index="1">MissedTriggerCounterClear</pValueIndexed>
		<pValueDefault>ImageCounterClear</pValueDefault>
	</Integer>
	<Integer Name="ImageCounterClear">
		<Visibility>Invisible</Visibility>
		<pValue>ImageCounterClearReg</pValue>
	</Integer>
	<IntReg Name="ImageCounterClearReg">
		<Visibility>Invisible</Visibility>
		<Address>0x44</Address>
		<Length>1</Length>
		<AccessMode>WO</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="MissedTriggerCounterClear">
		<Visibility>Invisible</Visibility>
		<pValue>MissedTriggerCounterClearReg</pValue>
	</Integer>
	<IntReg Name="MissedTriggerCounterClearReg">
		<Visibility>Invisible</Visibility>
		<Address>0x45</Address>
		<Length>1</Length>
		<AccessMode>WO</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="ImageCounter">
		<ToolTip>Images sent, in 24 bits.</ToolTip>
		<Description>Images sent, in 24 bits.</Description>
		<Visibility>Expert</Visibility>
		<pValue>ImageCounterReg</pValue>
	</Integer>
	<IntReg Name="ImageCounterReg">
		<Visibility>Invisible</Visibility>
		<Address>0x46</Address>
		<Length>3</Length>
		<AccessMode>RO</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<PollingTime>500</PollingTime>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="MissedTriggerCounter">
		<ToolTip>Triggers that were ignored.</ToolTip>
		<Description>Triggers that were ignored. It stops at 255.</Description>
		<Visibility>Expert</Visibility>
		<pValue>MissedTriggerCounterReg</pValue>
	</Integer>
	<IntReg Name="MissedTriggerCounterReg">
		<Visibility>Invisible</Visibility>
		<Address>0x49</Address>
		<Length>1</Length>
		<AccessMode>RO</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<PollingTime>500</PollingTime>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="AverageImageValue">
		<ToolTip>The mean grey level, in 12 bits whatever the pixel format.</ToolTip>
		<Description>The mean grey level, in 12 bits whatever the pixel format.</Description>
		<Visibility>Expert</Visibility>
		<pValue>AverageImageValueReg</pValue>
		<Min>0</Min>
		<Max>4095</Max>
	</Integer>
	<IntReg Name="AverageImageValueReg">
		<Visibility>Invisible</Visibility>
		<Address>0x4A</Address>
		<Length>2</Length>
		<AccessMode>RO</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<PollingTime>500</PollingTime>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="TimeCounter">
		<ToolTip>The time since start or TimestampReset, in 32 bits.</ToolTip>
		<Description>The time since start or TimestampReset, in 32 bits.</Description>
		<Visibility>Expert</Visibility>
		<pValue>TimeCounterReg</pValue>
		<Unit>us</Unit>
	</Integer>
	<IntReg Name="TimeCounterReg">
		<Visibility>Invisible</Visibility>
		<Address>0x4C</Address>
		<Length>4</Length>
		<AccessMode>RO</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<PollingTime>500</PollingTime>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<IntSwissKnife Name="Timestamp" NameSpace="Standard">
		<ToolTip>TimeCounter in nanoseconds.</ToolTip>
		<Description>TimeCounter in nanoseconds.</Description>
		<Visibility>Expert</Visibility>
		<pVariable Name="TimeCounter">TimeCounter</pVariable>
		<Formula>TimeCounter * 1000</Formula>
		<Unit>ns</Unit>
	</IntSwissKnife>
	<Command Name="TimestampReset" NameSpace="Standard">
		<ToolTip>Sets the time counter to 0.</ToolTip>
		<Description>Sets the time counter to 0.</Description>
		<Visibility>Expert</Visibility>
		<pValue>TimestampResetReg</pValue>
		<CommandValue>1</CommandValue>
	</Command>
	<IntReg Name="TimestampResetReg">
		<Visibility>Invisible</Visibility>
		<Address>0x50</Address>
		<Length>1</Length>
		<AccessMode>WO</AccessMode>
		<pPort>Device</pPort>
		<Cachable>NoCache</Cachable>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Category Name="TransportLayerControl" NameSpace="Standard">
		<ToolTip>What the receiver of the images needs to know.</ToolTip>
		<Description>What the receiver of the images needs to know.</Description>
		<pFeature>TLParamsLocked</pFeature>
		<pFeature>PayloadSize</pFeature>
	</Category>
	<Integer Name="TLParamsLocked" NameSpace="Standard">
		<ToolTip>Set to 1 while images are received, to keep their size fixed.</ToolTip>
		<Description>Set to 1 while images are received, to keep their size fixed.</Description>
		<Visibility>Invisible</Visibility>
		<Value>0</Value>
		<Min>0</Min>
		<Max>1</Max>
	</Integer>
	<IntSwissKnife Name="PayloadSize" NameSpace="Standard">
		<ToolTip>The size of one image.</ToolTip>
		<Description>The size of one image.</Description>
		<Visibility>Expert</Visibility>
		<pVariable Name="ImageWidth">ImageWidth</pVariable>
		<pVariable Name="ImageHeight">ImageHeight</pVariable>
		<pVariable Name="PixelFormat">PixelFormat</pVariable>
		<Constant Name="PixelFormat_Mono8">17301505</Constant>
		<Formula>ImageWidth * ImageHeight * (PixelFormat = PixelFormat_Mono8 ? 1 : 2)</Formula>
		<Unit>B</Unit>
	</IntSwissKnife>
	<Integer Name="Region1Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region1HeightReg</pValue>
	</Integer>
	<IntReg Name="Region1HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x51</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region1OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region1OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region1OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x53</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region2Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region2HeightReg</pValue>
	</Integer>
	<IntReg Name="Region2HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x55</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region2OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region2OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region2OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x57</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region3Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region3HeightReg</pValue>
	</Integer>
	<IntReg Name="Region3HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x59</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region3OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region3OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region3OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x5B</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region4Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region4HeightReg</pValue>
	</Integer>
	<IntReg Name="Region4HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x5D</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region4OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region4OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region4OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x5F</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region5Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region5HeightReg</pValue>
	</Integer>
	<IntReg Name="Region5HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x61</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region5OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region5OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region5OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x63</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region6Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region6HeightReg</pValue>
	</Integer>
	<IntReg Name="Region6HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x65</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region6OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region6OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region6OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x67</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region7Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region7HeightReg</pValue>
	</Integer>
	<IntReg Name="Region7HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x69</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region7OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region7OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region7OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x6B</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region8Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region8HeightReg</pValue>
	</Integer>
	<IntReg Name="Region8HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x6D</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region8OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region8OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region8OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x6F</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region9Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region9HeightReg</pValue>
	</Integer>
	<IntReg Name="Region9HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x71</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region9OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region9OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region9OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x73</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region10Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region10HeightReg</pValue>
	</Integer>
	<IntReg Name="Region10HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x75</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region10OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region10OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region10OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x77</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region11Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region11HeightReg</pValue>
	</Integer>
	<IntReg Name="Region11HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x79</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region11OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region11OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region11OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x7B</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region12Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region12HeightReg</pValue>
	</Integer>
	<IntReg Name="Region12HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x7D</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region12OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region12OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region12OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x7F</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region13Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region13HeightReg</pValue>
	</Integer>
	<IntReg Name="Region13HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x81</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region13OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region13OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region13OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x83</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region14Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region14HeightReg</pValue>
	</Integer>
	<IntReg Name="Region14HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x85</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region14OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region14OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region14OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x87</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region15Height">
		<Visibility>Invisible</Visibility>
		<pValue>Region15HeightReg</pValue>
	</Integer>
	<IntReg Name="Region15HeightReg">
		<Visibility>Invisible</Visibility>
		<Address>0x89</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Integer Name="Region15OffsetY">
		<Visibility>Invisible</Visibility>
		<pValue>Region15OffsetYReg</pValue>
	</Integer>
	<IntReg Name="Region15OffsetYReg">
		<Visibility>Invisible</Visibility>
		<Address>0x8B</Address>
		<Length>2</Length>
		<AccessMode>RW</AccessMode>
		<pPort>Device</pPort>
		<Endianess>LittleEndian</Endianess>
	</IntReg>
	<Category Name="ManualNames">
		<ToolTip>The manual's names for features that are listed under another.</ToolTip>
		<Description>The manual's names for features that are listed under another.</Description>
		<Visibility>Invisible</Visibility>
		<pFeature>WindowW</pFeature>
		<pFeature>WindowX</pFeature>
		<pFeature>WindowH</pFeature>
		<pFeature>WindowY</pFeature>
		<pFeature>GreyLevelResolution</pFeature>
		<pFeature>TestImage</pFeature>
		<pFeature>TriggerPolarity</pFeature>
		<pFeature>ConstantFrameRate</pFeature>
		<pFeature>FrameRate</pFeature>
		<pFeature>MaximumFrameRate</pFeature>
		<pFeature>Value1</pFeature>
		<pFeature>Value2</pFeature>
		<pFeature>Time1</pFeature>
		<pFeature>Time2</pFeature>
		<pFeature>CounterMissedTrigger</pFeature>
	</Category>
	<Integer Name="WindowW">
		<ToolTip>Another name for Width.</ToolTip>
		<Description>Another name for Width.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>Width</pAlias>
		<pValue>Width</pValue>
	</Integer>
	<Integer Name="WindowX">
		<ToolTip>Another name for OffsetX.</ToolTip>
		<Description>Another name for OffsetX.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>OffsetX</pAlias>
		<pValue>OffsetX</pValue>
	</Integer>
	<Integer Name="WindowH">
		<ToolTip>Another name for Height.</ToolTip>
		<Description>Another name for Height.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>Height</pAlias>
		<pValue>Height</pValue>
	</Integer>
	<Integer Name="WindowY">
		<ToolTip>Another name for OffsetY.</ToolTip>
		<Description>Another name for OffsetY.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>OffsetY</pAlias>
		<pValue>OffsetY</pValue>
	</Integer>
	<Enumeration Name="GreyLevelResolution">
		<ToolTip>Another name for PixelFormat.</ToolTip>
		<Description>Another name for PixelFormat.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>PixelFormat</pAlias>
		<EnumEntry Name="Mono8">
			<Value>0x01080001</Value>
		</EnumEntry>
		<EnumEntry Name="Mono10">
			<pIsAvailable>PixelFormatMono10Available</pIsAvailable>
			<Value>0x01100003</Value>
		</EnumEntry>
		<EnumEntry Name="Mono12">
			<pIsAvailable>PixelFormatMono12Available</pIsAvailable>
			<Value>0x01100005</Value>
		</EnumEntry>
		<pValue>PixelFormat</pValue>
	</Enumeration>
	<Enumeration Name="TestImage">
		<ToolTip>Another name for TestPattern.</ToolTip>
		<Description>Another name for TestPattern.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>TestPattern</pAlias>
		<EnumEntry Name="Off">
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="GreyHorizontalRamp">
			<ToolTip>Brighter from left to right.</ToolTip>
			<Value>1</Value>
		</EnumEntry>
		<EnumEntry Name="LFSR">
			<ToolTip>The same pseudo-random sequence in every row.</ToolTip>
			<Value>2</Value>
		</EnumEntry>
		<pValue>TestPattern</pValue>
	</Enumeration>
	<Enumeration Name="TriggerPolarity">
		<ToolTip>Another name for TriggerActivation.</ToolTip>
		<Description>Another name for TriggerActivation.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>TriggerActivation</pAlias>
		<EnumEntry Name="RisingEdge">
			<ToolTip>Active high.</ToolTip>
			<Value>0</Value>
		</EnumEntry>
		<EnumEntry Name="FallingEdge">
			<ToolTip>Active low.</ToolTip>
			<Value>1</Value>
		</EnumEntry>
		<pValue>TriggerActivation</pValue>
	</Enumeration>
	<Boolean Name="ConstantFrameRate">
		<ToolTip>Another name for AcquisitionFrameRateEnable.</ToolTip>
		<Description>Another name for AcquisitionFrameRateEnable.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>AcquisitionFrameRateEnable</pAlias>
		<pValue>AcquisitionFrameRateEnable</pValue>
	</Boolean>
	<Float Name="FrameRate">
		<ToolTip>Another name for AcquisitionResultingFrameRate.</ToolTip>
		<Description>Another name for AcquisitionResultingFrameRate.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>AcquisitionResultingFrameRate</pAlias>
		<pValue>AcquisitionResultingFrameRate</pValue>
		<Unit>Hz</Unit>
		<DisplayNotation>Fixed</DisplayNotation>
		<DisplayPrecision>2</DisplayPrecision>
	</Float>
	<Float Name="MaximumFrameRate">
		<ToolTip>Another name for AcquisitionFrameRateMax.</ToolTip>
		<Description>Another name for AcquisitionFrameRateMax.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>AcquisitionFrameRateMax</pAlias>
		<pValue>AcquisitionFrameRateMax</pValue>
		<Unit>Hz</Unit>
		<DisplayNotation>Fixed</DisplayNotation>
		<DisplayPrecision>2</DisplayPrecision>
	</Float>
	<Integer Name="Value1">
		<ToolTip>Another name for LinLogValue1.</ToolTip>
		<Description>Another name for LinLogValue1.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>LinLogValue1</pAlias>
		<pValue>LinLogValue1</pValue>
	</Integer>
	<Integer Name="Value2">
		<ToolTip>Another name for LinLogValue2.</ToolTip>
		<Description>Another name for LinLogValue2.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>LinLogValue2</pAlias>
		<pValue>LinLogValue2</pValue>
	</Integer>
	<Integer Name="Time1">
		<ToolTip>Another name for LinLogTime1.</ToolTip>
		<Description>Another name for LinLogTime1.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>LinLogTime1</pAlias>
		<pValue>LinLogTime1</pValue>
	</Integer>
	<Integer Name="Time2">
		<ToolTip>Another name for LinLogTime2.</ToolTip>
		<Description>Another name for LinLogTime2.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>LinLogTime2</pAlias>
		<pValue>LinLogTime2</pValue>
	</Integer>
	<Integer Name="CounterMissedTrigger">
		<ToolTip>Another name for MissedTriggerCounter.</ToolTip>
		<Description>Another name for MissedTriggerCounter.</Description>
		<Visibility>Invisible</Visibility>
		<pAlias>MissedTriggerCounter</pAlias>
		<pValue>MissedTriggerCounter</pValue>
	</Integer>
</RegisterDescription>
