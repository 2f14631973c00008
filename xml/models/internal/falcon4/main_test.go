package main

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/genicam-go/genicam/xml"
	"github.com/genicam-go/genicam/xml/models/internal/table"
)

func TestFilesAreCurrent(t *testing.T) {
	if err := table.Current(models()...); err != nil {
		t.Fatal(err)
	}
}

// appendixA holds the manual's features by visibility, with their entries.
var appendixA = map[xml.Visibility]string{
	xml.Beginner: `DeviceVendorName DeviceModelName DeviceFamilyName DeviceVersion DeviceFirmwareVersion DeviceID DeviceUserID
		DeviceTemperatureSelector=FPGABoard,SensorBoard,Sensor DeviceReset DeviceTemperature readTemperature DeviceBistTest
		deviceBistStatus deviceRefreshBist DeviceVoltage UserSetDefaultSelector=Factory,UserSet1,UserSet2,UserSet3,UserSet4
		UserSetSelector=Factory,UserSet1,UserSet2,UserSet3,UserSet4 UserSetLoad UserSetSave
		AcquisitionMode=Continuous AcquisitionStatus AcquisitionStart AcquisitionStop
		DeviceScanType=Areascan sensorColorType=Monochrome,CFA_Bayer AcquisitionFrameRate ExposureMode=Timed,TriggerWidth ExposureTime
		GainSelector=DigitalAll,DigitalRed,DigitalBlue,DigitalGreenBlue,DigitalGreenRed Gain
		BlackLevelSelector=DigitalAll1,DigitalAll2,BackgroundAdd
		TriggerSelector=FrameStart TriggerMode=Off,On TriggerSource=Software,LinkTrigger0,Line1,Line2 TriggerSoftware TriggerDelay
		LineSelector=Line1,Line2,Line3,Line4 LineMode=Input,Output
		linePinAssociation=H1_Pin6Pos_Pin5Neg,H1_Pin11Pos_Pin12Neg,H1_Pin3_Pin4,H1_Pin7_Pin8 lineDebouncingPeriod LineInverter LineStatus
		outputLineSource=Off,SoftwareControlled,PulseOnStartofExposure,PulseOnEndofExposure,PulseOnStartofReadout,PulseOnEndofReadout,PulseOnInput1,PulseOnInput2
		outputLinePulseDuration outputLineValue=Active,Inactive lineDetectionLevel=Threshold_2_4,Threshold_6_0,Threshold_12_0
		LineStatusAll outputLineSoftwareLatchControl=Off,Latch outputLineSoftwareCmd
		flatfieldCorrectionMode=Off,ActiveAll,ActiveFPNOnly,ActivePRNUOnly,Calibration
		flatfieldCorrectionCurrentActiveSet=FactoryFlatfield1,FactoryFlatfield2,UserFlatfield1,UserFlatfield2,UserFlatfield3
		flatfieldCorrectionPixelXCoordinate flatfieldCorrectionPixelYCoordinate flatfieldCorrectionGain
		flatfieldCorrectionOffsetBase flatfieldCorrectionOffsetDelta
		autoBrightnessOffsetX autoBrightnessOffsetY autoBrightnessHeight autoBrightnessWidth
		flatfieldCorrectionAlgorithm=PRNU_Customer_Target,PRNUautoColorGain flatfieldCalibrationSampleSize=Avg256,Avg128,Avg64,Avg32,Avg16
		Width Height OffsetX OffsetY PixelFormat PixelColorFilter=None,BayerGB PixelCoding=Mono,BayerGB
		TestImageSelector=Off,GreyHorizontalRamp,GreyVerticalRamp,Purity,GreyDiagonalRamp,StaticValue,PRNU testImageStaticValue
		PortID AvailPorts ActualDeviceConfig NextDeviceConfig DeviceConfigureIndex ActivateHotPlug LinkErrorCount
		RefreshFeatures ResetLinkError clDeviceClockFrequency`,
	xml.Expert: `SensorWidth SensorHeight BlackLevel flatfieldCalibrationClearCoefficient flatfieldFPNCalStep=First,Second
		flatfieldCalibrationFPN flatfieldColorTargetSelector=TargetRed,TargetGreen,TargetBlue flatfieldCalibrationTarget
		flatfieldCalibrationPRNU flatfieldCalibrationSave flatfieldCoefficientsCopySource flatfieldCoefficientsCopyInCurrent
		defectivePixelReplacementMode=Off,Active defectivePixelReplacementAlgorithm rowColInterpolationSelector
		rowColInterpolationTableIndex defectiveRowColReplacementMode=Off,Active PixelReplacementClear`,
	xml.Guru: `shutterMode=Global,Rolling defectivePixelReplacementOffsetThreshold defectivePixelReplacementGainThreshold
		flatfieldCalibrationFPNBaseDefectCount flatfieldCalibrationFPNDeltaDefectCount flatfieldCalibrationPRNUDefectCount
		DarkRowSubtractMode=Off,Disabled,Enabled DarkRowSubtractDigitalOffset DarkRowDefectMask DarkRowDefectThreshold
		summingMode=Off,Active summingCount summingBurst=Off,Active medianFilter=Off,Active medianFilterThreshold
		FileSelector=Firmware1,FlatFieldCoefficients1,FlatFieldCoefficients2,FlatFieldCoefficients3,FlatFieldCoefficientsFact1,FlatFieldCoefficientsFact2,Logs,FactoryDefectMap,UserDefectMap
		FileSize FileOpenMode=Read,Write FileOperationSelector=Open,Close,Read,Write,Delete FileOperationExecute FileAccessOffset
		FileAccessLength FileOperationStatus=Success,Failure,FileUnavailable,FileInvalid FileOperationResult FileAccessBuffer`,
	xml.Invisible: `deviceDFNCVersionMajor deviceDFNCVersionMinor deviceFPAGInfo`,
}

func TestEveryFeatureOfAppendixA(t *testing.T) {
	for _, m := range models() {
		data, err := m.XML()
		if err != nil {
			t.Fatal(err)
		}
		description, err := xml.Parse(m.Name, data)
		if err != nil {
			t.Fatal(err)
		}
		listed := map[string]*xml.Node{}
		for _, category := range description.Node("Root").Features {
			for _, name := range description.Node(category).Features {
				listed[name] = description.Node(name)
			}
		}
		for visibility, features := range appendixA {
			for feature := range strings.FieldsSeq(features) {
				checkFeature(t, listed, feature, visibility)
			}
		}
	}
}

func checkFeature(t *testing.T, listed map[string]*xml.Node, feature string, visibility xml.Visibility) {
	name, want, hasEntries := strings.Cut(feature, "=")
	n := listed[name]
	if n == nil {
		t.Errorf("%s is in no category", name)
		return
	}
	if n.Visibility != visibility {
		t.Errorf("%s is for %v, want %v", name, n.Visibility, visibility)
	}
	var got []string
	for _, entry := range n.Entries {
		got = append(got, entry.Name)
	}
	if diff := cmp.Diff(strings.Split(want, ","), got); hasEntries && diff != "" {
		t.Errorf("entries of %s: %s", name, diff)
	}
}
