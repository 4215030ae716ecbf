# The text that a Control shows, and where. The answer is null, or { text, rect, alpha } in the control's coordinates.
extends Reference


static func of(control):
	if control is Label:
		return of_label(control)
	if control is Button:
		return of_button(control)
	if control is LinkButton:
		return one_line(control, control.text, Rect2(Vector2(), control.rect_size), 0)
	if control is LineEdit:
		var text = control.secret_character.repeat(control.text.length()) if control.secret else control.text
		var room = inside_of(control)
		var line = one_line(control, text, room, control.align % 3)
		# A field scrolls what is too long for it.
		line.rect = line.rect.clip(room)
		return line
	return null


static func of_label(label):
	var font = label.get_font("font")
	var room = inside_of(label)
	var text = label.tr(label.text).to_upper() if label.uppercase else label.tr(label.text)
	var lines = wrapped(text, font, room.size.x) if label.autowrap else Array(text.split("\n"))
	var shown = []
	var width = 0
	for index in range(label.lines_skipped, lines.size()):
		if label.max_lines_visible < 0 or shown.size() < label.max_lines_visible:
			shown.append(lines[index])
			width = max(width, font.get_string_size(lines[index]).x)
	var spacing = label.get_constant("line_spacing")
	var size = Vector2(width, max(0, shown.size() * (font.get_height() + spacing) - spacing))
	# Both kinds of alignment count start, centre, end and fill.
	var share = Vector2(label.align % 3, label.valign % 3) / 2
	if shown.size() < lines.size():
		text = PoolStringArray(shown).join("\n")
	return {
		"text": first_letters_of(text, label.visible_characters),
		"rect": Rect2(room.position + (room.size - size) * share, size),
		"alpha": label.get_color("font_color").a,
	}


# A Label counts no spaces among its visible characters.
static func first_letters_of(text, count):
	if count < 0:
		return text
	var length = 0
	while count > 0 and length < text.length():
		count -= 1 if text.ord_at(length) > 32 else 0
		length += 1
	return text.left(length)


static func wrapped(text, font, width):
	var lines = []
	for paragraph in text.split("\n"):
		var line = ""
		for word in paragraph.split(" "):
			var longer = word if line == "" else line + " " + word
			if font.get_string_size(longer).x <= width:
				line = longer
				continue
			if line != "":
				lines.append(line)
			line = ""
			# A word that is longer than a line is broken anywhere.
			for letter in word:
				if line != "" and font.get_string_size(line + letter).x > width:
					lines.append(line)
					line = ""
				line += letter
		lines.append(line)
	return lines


static func of_button(button):
	var room = inside_of(button)
	var gap = button.get_constant("hseparation")
	var before = button.icon.get_width() + gap if button.icon and not button.expand_icon else 0
	var after = 0
	if button is CheckBox:
		before += button.get_icon("checked").get_width() + gap
	elif button is CheckButton or button is OptionButton:
		after = button.get_icon("on" if button is CheckButton else "arrow").get_width()
	return one_line(button, button.tr(button.text), room.grow_individual(-before, 0, -after, 0), button.align)


static func one_line(control, text, room, align):
	var size = control.get_font("font").get_string_size(text)
	var position = room.position + (room.size - size) * Vector2(align / 2.0, 0.5)
	return {"text": text, "rect": Rect2(position, size), "alpha": control.get_color("font_color").a}


static func inside_of(control):
	var style = control.get_stylebox("normal")
	return Rect2(style.get_offset(), control.rect_size - style.get_minimum_size())
