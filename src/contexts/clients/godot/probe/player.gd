# A player's mouse and keyboard. Their events take the same way through the engine as those of real ones.
extends Reference

# Tells our pointer's events from those of the machine's own mouse.
const DEVICE = 77
const SCANCODES = {"ArrowLeft": KEY_LEFT, "ArrowUp": KEY_UP, "ArrowRight": KEY_RIGHT, "ArrowDown": KEY_DOWN}

var position = Vector2()
var buttons = 0
var held = {}


# `get_global_mouse_position()` asks the display, not the last event. A person's own cursor is left alone.
func bring_cursor_to(point):
	if OS.get_environment("MULTIBOUND_OWN_DISPLAY") == "" or point == position:
		return false
	Input.warp_mouse_position(point)
	return true


func pointer(type, point):
	var event
	if type == "move":
		event = InputEventMouseMotion.new()
		event.relative = point - position
	else:
		event = InputEventMouseButton.new()
		event.button_index = BUTTON_LEFT
		event.pressed = type == "down"
		buttons = BUTTON_MASK_LEFT if event.pressed else 0
	position = point
	event.device = DEVICE
	event.position = point
	event.global_position = point
	event.button_mask = buttons
	send(event)


# `name` is as in a browser: "a", "Enter", "ArrowLeft".
func key(name, is_down):
	held[name] = is_down
	var event = InputEventKey.new()
	event.pressed = is_down
	if name.length() == 1:
		event.scancode = name.to_upper().ord_at(0)
		event.unicode = name.ord_at(0)
	else:
		event.scancode = SCANCODES[name] if SCANCODES.has(name) else OS.find_scancode_from_string(name)
		event.unicode = KEY_SPACE if name == "Space" else 0
	send(event)


# Replaces the text of the field that has the focus. Returns what went wrong, if anything.
func type(root, name, text):
	var field = focused_in(root)
	if not (field is LineEdit or field is TextEdit):
		return '"%s" is no LineEdit or TextEdit, or a tap did not give it the focus' % name
	if (field is LineEdit and not field.editable) or (field is TextEdit and field.readonly):
		return '"%s" is read-only' % name
	field.select_all()
	press("Backspace")
	for letter in text:
		press("Enter" if letter == "\n" else letter)
	return null


func press(name):
	key(name, true)
	key(name, false)


func focused_in(node):
	if node is Control:
		return node.get_focus_owner()
	for child in node.get_children():
		var found = focused_in(child)
		if found:
			return found
	return null


func send(event):
	event.shift = held.get("Shift", false)
	event.control = held.get("Control", false)
	event.alt = held.get("Alt", false)
	event.meta = held.get("Meta", false)
	Input.parse_input_event(event)
