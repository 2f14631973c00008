package falcon4

import (
	"encoding/binary"
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/genicam-go/genicam/transport/internal/gencpd"
	"github.com/genicam-go/genicam/transport/internal/uart"
	"github.com/genicam-go/genicam/xml"
)

func boot(t testing.TB, model string) *Camera {
	port := uart.New(uart.Config{})
	t.Cleanup(func() { port.Close() })
	c, err := New(model, port)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

var refusals = map[string]gencpd.Status{
	"": gencpd.OK, "invalid": gencpd.InvalidParameter, "denied": gencpd.AccessDenied,
	"protected": gencpd.WriteProtect, "busy": gencpd.Busy,
}

// play runs raw register accesses: Name=Value writes, with !refusal if it must
// fail; Name?Value reads and compares; Name#2 is the register at index 2.
func play(t *testing.T, c *Camera, script string) {
	for step := range strings.FieldsSeq(script) {
		if step == "wait" {
			time.Sleep(time.Minute)
			continue
		}
		access, refusal, _ := strings.Cut(step, "!")
		at := strings.IndexAny(access, "=?")
		r, data := encode(t, c, access[:at], access[at+1:])
		if access[at] == '=' {
			if status := c.Write(r.address, data); status != refusals[refusal] {
				t.Fatalf("%s: status %#x", step, status)
			}
			continue
		}
		got := make([]byte, len(data))
		if status := c.Read(r.address, got); status != gencpd.OK || string(got) != string(data) {
			t.Fatalf("%s: got %v, status %#x", step, c.read(r.cell), status)
		}
	}
}

func encode(t *testing.T, c *Camera, name, text string) (register, []byte) {
	for _, r := range c.registers {
		if name != fmt.Sprintf("%s#%d", r.name, r.index) && name != r.name {
			continue
		}
		value, err := strconv.ParseFloat(text, 64)
		if err != nil {
			value = c.number(r.name, text)
		}
		if r.node.Kind == xml.KindFloatReg {
			return r, binary.BigEndian.AppendUint64(nil, math.Float64bits(value))
		}
		return r, binary.BigEndian.AppendUint32(nil, uint32(value))
	}
	t.Fatalf("there is no register %s", name)
	return register{}, nil
}

const calibrationMode = " flatfieldCorrectionCurrentActiveSet=UserFlatfield1 flatfieldCorrectionMode=Calibration "

var scripts = map[string]string{
	"factory settings": `AcquisitionFrameRate?12 ExposureTime?10000 flatfieldCorrectionMode?ActiveAll DarkRowSubtractMode?Enabled
		DarkRowSubtractDigitalOffset?50 defectivePixelReplacementMode?Off PixelFormat?Mono12 Width?10720 FileSize#1?345784576`,
	"frame rate has priority": `AcquisitionFrameRate=2 ExposureTime=475001!invalid ExposureTime=475000 AcquisitionFrameRate=10
		ExposureTime?95000 AcquisitionFrameRate=1 ExposureTime?95000 ExposureTime=99!invalid ExposureTime=NaN!invalid`,
	"highest frame rate": `AcquisitionFrameRate=100 AcquisitionFrameRate?16 PixelFormat=Mono16 AcquisitionFrameRate?12
		summingCount=4!denied summingMode=Active AcquisitionFrameRate=16 AcquisitionFrameRate?16 summingCount=4 summingBurst=Active
		AcquisitionFrameRate?4 Height=4016 AcquisitionFrameRate=100 AcquisitionFrameRate?8 AcquisitionFrameRate=NaN!invalid`,
	"region": `OffsetX=32!invalid Width=1000!invalid Width=64!invalid Width=1024 OffsetX=48!invalid OffsetX=9696 Width=1056!invalid
		Height=101!invalid Height=100 OffsetY=3!invalid OffsetY=7964 OffsetY=7966!invalid`,
	"monochrome": `PixelFormat=BayerGB12!invalid GainSelector=DigitalRed!invalid Gain#1=2!denied autoBrightnessWidth=64!denied
		PortID=1!protected TriggerMode=7!invalid AcquisitionStart=2!invalid`,
	"trigger": `TriggerSource=Line1!denied ExposureMode=TriggerWidth!invalid TriggerMode=On AcquisitionFrameRate=5!denied
		ExposureTime=1000000 TriggerSoftware=1!denied ExposureMode=TriggerWidth ExposureTime=200!denied TriggerSource=Software
		ExposureMode?Timed TriggerSoftware=1 TriggerMode=Off ExposureTime?79166.666666666667`,
	"lines": `lineDebouncingPeriod#2=5!denied lineDebouncingPeriod#1=5 lineDebouncingPeriod#0?1 outputLineSource#0=Off!denied
		outputLineValue#2=Active!denied outputLineSource#2=SoftwareControlled outputLineSource#3=SoftwareControlled
		outputLinePulseDuration#2=5!denied outputLineValue#2=Active LineStatusAll?4 LineInverter#0=1 LineStatus#0?1
		outputLineSoftwareLatchControl#3=Latch outputLineValue#3=Active LineStatusAll?5 outputLineSoftwareCmd=2!denied
		LineSelector=Line4 lineDetectionLevel=1!denied outputLineSoftwareCmd=1 LineStatusAll?5 outputLineSoftwareCmd=2 LineStatusAll?13`,
	"user sets": `UserSetSave=1!denied Gain=2 rowColInterpolationTableIndex=9 defectiveRowColReplacementMode=Active
		UserSetSelector=UserSet2 UserSetSave=1 Gain=3 PixelReplacementClear=1 defectiveRowColReplacementMode?Off
		UserSetLoad=1 Gain?2 defectiveRowColReplacementMode?Active UserSetSelector?UserSet2 DeviceReset=1 Gain?1
		UserSetDefaultSelector=UserSet2 AcquisitionStart=1 AcquisitionStatus?1 DeviceReset=1 AcquisitionStatus?0 Gain?2
		UserSetDefaultSelector?UserSet2 UserSetSelector?Factory UserSetLoad=1 Gain?1`,
	"test patterns": `Gain=2 BlackLevel#1=9 testImageStaticValue=1!denied TestImageSelector=Purity TestImageSelector=PRNU Gain?1
		BlackLevel#1?0 flatfieldCorrectionMode?Off flatfieldCorrectionMode=ActiveFPNOnly UserSetSelector=UserSet1 UserSetSave=1
		UserSetLoad=1 flatfieldCorrectionMode?Off TestImageSelector=Off Gain?2 BlackLevel#1?9 flatfieldCorrectionMode?ActiveAll`,
	"calibration mode": `flatfieldCorrectionMode=Calibration!invalid flatfieldCalibrationFPN=1!denied
		flatfieldCorrectionCurrentActiveSet=UserFlatfield1 TriggerMode=On flatfieldCorrectionMode=Calibration!invalid TriggerMode=Off
		Width=2016 flatfieldCorrectionMode=Calibration!invalid Width=2048 Gain=2 flatfieldCorrectionMode=Calibration Gain?1
		TriggerMode=On!invalid flatfieldCorrectionCurrentActiveSet=UserFlatfield2!denied UserSetSelector=UserSet1 UserSetSave=1!denied
		Width=2016!invalid flatfieldCalibrationFPN=1!denied`,
	"calibration is slow": calibrationMode + `flatfieldCalibrationFPN=1 flatfieldCalibrationFPN?1 flatfieldCalibrationPRNU?0
		Gain=2!busy wait flatfieldCalibrationFPN?0 flatfieldCalibrationFPNBaseDefectCount?2144 Gain=2`,
	"coefficients": calibrationMode + `flatfieldCorrectionPixelXCoordinate=1235 flatfieldCorrectionGain=1.5 flatfieldCalibrationFPN=1
		wait flatfieldCorrectionOffsetBase?511 flatfieldCorrectionGain?1.5 flatfieldCalibrationSave=1 flatfieldCorrectionGain=2
		DeviceReset=1` + calibrationMode + `flatfieldCorrectionPixelXCoordinate=1235 flatfieldCorrectionGain?1.5
		flatfieldCalibrationClearCoefficient=1 flatfieldCorrectionGain?1 flatfieldCorrectionOffsetBase?0
		flatfieldCoefficientsCopyInCurrent=1 flatfieldCorrectionGain?1.5`,
	"odds and ends": `DarkRowDefectMask=2 DarkRowDefectMask?2147581955 NextDeviceConfig=2 ActualDeviceConfig?1 ActivateHotPlug=1
		ActualDeviceConfig?2 rowColInterpolationTableIndex#0=8064!invalid rowColInterpolationTableIndex#1=8064`,
	// The commands of file 8 are 40 to 44: Open, Close, Read, Write and Delete.
	"files": `FileOperationExecute#42=1 FileOperationStatus?Failure FileOpenMode#7=Write FileOperationExecute#35=1 FileOperationStatus?Failure
		FileOpenMode#8=Write FileOperationExecute#40=1 FileOperationStatus?Success FileOperationExecute#5=1 FileOperationStatus?FileUnavailable
		FileAccessLength=8001!invalid FileAccessLength=7 FileOperationExecute#43=1 FileOperationResult?7
		FileAccessOffset=8 FileOperationExecute#43=1 FileOperationStatus?Failure FileOperationExecute#41=1 FileSize#8?7
		FileOperationExecute#44=1 FileSize#8?0`,
	"colour gains": `PixelFormat?BayerGB12 PixelFormat=Mono12!invalid flatfieldCorrectionAlgorithm=PRNUautoColorGain` + calibrationMode + `
		flatfieldCalibrationPRNU=1 wait Gain#2?1.625 flatfieldCalibrationSave=1 DeviceReset=1 Gain#2?1
		flatfieldCorrectionCurrentActiveSet=UserFlatfield1 Gain#2?1.625`,
	"colour brightness area": `autoBrightnessWidth=100 autoBrightnessWidth?96 Height=100 autoBrightnessHeight?96 OffsetY=10
		autoBrightnessOffsetY?12 autoBrightnessHeight=51 autoBrightnessOffsetY=1000 autoBrightnessOffsetY?58
		Height=8064!invalid Height=200 autoBrightnessHeight?50 Height=6!invalid`,
}

func TestRulesHoldForRawAccess(t *testing.T) {
	for name, script := range scripts {
		t.Run(name, func(t *testing.T) {
			model := "falcon4-86m"
			if strings.HasPrefix(name, "colour") {
				model += "-color"
			}
			synctest.Test(t, func(t *testing.T) { play(t, boot(t, model), script) })
		})
	}
}

func TestEveryRuleHasARegister(t *testing.T) {
	c := boot(t, "falcon4-86m")
	for name := range c.rules {
		if c.description.Node(name+"Reg") == nil {
			t.Errorf("%s is not in the description", name)
		}
	}
}

func TestAnyAccessKeepsTheSettingsInRange(t *testing.T) {
	c := boot(t, "falcon4-86m-color")
	for _, fill := range []byte{0, 1, 0xFF} {
		for _, r := range c.registers {
			data := make([]byte, r.length)
			data[0], data[r.length-1] = fill&0xFE, fill
			c.Write(r.address, data)
			c.Write(r.address+1, data)
			c.Read(r.address+1, data)
			c.calibration.end = time.Time{}
		}
	}
	for at, value := range c.values {
		if limits := c.rules[at.name].limits; limits != nil && c.rules[at.name].read == nil {
			if low, high := limits(c, at); value < low || value > high {
				t.Errorf("%v is %v, outside %v to %v", at, value, low, high)
			}
		}
	}
}

func BenchmarkBoot(b *testing.B) {
	for b.Loop() {
		boot(b, "falcon4-86m")
	}
}
