package plot

import (
	"bytes"
	"fmt"
	"html"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"

	"golang.org/x/image/font"
	"golang.org/x/image/font/inconsolata"
	"golang.org/x/image/math/fixed"
)

const (
	pictureWidth, pictureHeight = 1200, 560
	glyphWidth                  = 8
)

var (
	paper = color.RGBA{0xFF, 0xFF, 0xFF, 0xFF}
	grid  = color.RGBA{0xE3, 0xE6, 0xEA, 0xFF}
	ink   = color.RGBA{0x30, 0x36, 0x3D, 0xFF}
	curve = color.RGBA{0x1F, 0x6F, 0xC5, 0xFF}
)

// canvas is what the picture formats have in common.
type canvas interface {
	fill(c color.RGBA, areas ...image.Rectangle)
	text(x, baseline int, text string)
}

func paint(c canvas, s Series) {
	values, indices := s.valueAxis(10), s.indexAxis(10)
	area := image.Rect(28+glyphWidth*widestLabel(values), 52, pictureWidth-36, pictureHeight-44)
	y := func(v float64) int { return area.Max.Y - values.place(v, area.Dy()) }

	c.fill(paper, image.Rect(0, 0, pictureWidth, pictureHeight))
	c.text(area.Min.X, 30, s.title())
	c.text(area.Max.X-glyphWidth*len(s.summary()), 30, s.summary())
	for _, mark := range values.marks() {
		c.fill(grid, image.Rect(area.Min.X, y(mark), area.Max.X, y(mark)+1))
		c.text(area.Min.X-10-glyphWidth*len(label(mark)), y(mark)+5, label(mark))
	}
	for _, mark := range indices.marks() {
		x := area.Min.X + indices.place(mark, area.Dx())
		c.fill(grid, image.Rect(x, area.Min.Y, x+1, area.Max.Y+5))
		c.text(x-glyphWidth*len(label(mark))/2, area.Max.Y+22, label(mark))
	}
	c.fill(ink, image.Rect(area.Min.X, area.Min.Y, area.Min.X+1, area.Max.Y), image.Rect(area.Min.X, area.Max.Y, area.Max.X, area.Max.Y+1))
	var bars []image.Rectangle
	for i, column := range s.columns(area.Dx()) {
		bars = append(bars, image.Rect(area.Min.X+i, y(column.high)-1, area.Min.X+i+1, y(column.low)+1))
	}
	c.fill(curve, bars...)
}

// PNG writes a picture.
func PNG(w io.Writer, s Series) error {
	picture := image.NewRGBA(image.Rect(0, 0, pictureWidth, pictureHeight))
	paint(raster{picture}, s)
	return png.Encode(w, picture)
}

type raster struct{ *image.RGBA }

func (r raster) fill(c color.RGBA, areas ...image.Rectangle) {
	for _, area := range areas {
		draw.Draw(r.RGBA, area, image.NewUniform(c), image.Point{}, draw.Src)
	}
}

func (r raster) text(x, baseline int, text string) {
	d := font.Drawer{Dst: r.RGBA, Src: image.NewUniform(ink), Face: inconsolata.Regular8x16, Dot: fixed.P(x, baseline)}
	d.DrawString(text)
}

// SVG writes a picture.
func SVG(w io.Writer, s Series) error {
	var v vector
	fmt.Fprintf(&v, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="monospace" font-size="13.3">`+"\n",
		pictureWidth, pictureHeight)
	paint(&v, s)
	v.WriteString("</svg>\n")
	_, err := v.WriteTo(w)
	return err
}

type vector struct{ bytes.Buffer }

func hexColor(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func (v *vector) fill(c color.RGBA, areas ...image.Rectangle) {
	fmt.Fprintf(v, `<path fill="%s" d="`, hexColor(c))
	for _, a := range areas {
		fmt.Fprintf(v, "M%d %dH%dV%dH%[1]dz", a.Min.X, a.Min.Y, a.Max.X, a.Max.Y)
	}
	v.WriteString("\"/>\n")
}

func (v *vector) text(x, baseline int, text string) {
	fmt.Fprintf(v, "<text x=\"%d\" y=\"%d\" fill=\"%s\">%s</text>\n", x, baseline, hexColor(ink), html.EscapeString(text))
}
