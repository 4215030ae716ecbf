# Turns one Godot node into a snapshot's node, without the nodes under it.
extends Reference

const Paint = preload("paint.gd")
const Rows = preload("rows.gd")
const Shapes = preload("shapes.gd")
const Text = preload("text.gd")

# Longer text is a sentence, and no name.
const LONGEST_NAME = 60
# The first that fits.
const ROLES = [
	["CheckBox", "checkbox"],
	["CheckButton", "switch"],
	["LinkButton", "link"],
	["BaseButton", "button"],
	["TouchScreenButton", "button"],
	["LineEdit", "textbox"],
	["TextEdit", "textbox"],
	["Slider", "slider"],
	["ScrollBar", "scrollbar"],
	["ProgressBar", "progressbar"],
	["WindowDialog", "dialog"],
]

var paints


func _init(pictures):
	paints = Paint.new(pictures)


func read(source, matrix):
	var node = {"group": true, "children": [], "otherNames": []}
	# Godot calls a second "Mob" "@Mob@7", and a node with no name "@@7".
	var name = source.name.split("@")[1] if source.name.begins_with("@") else source.name
	if name != "":
		node.name = name
	var doubt = why_unknown(source)
	if doubt:
		node.unknownBecause = doubt + ", and Multibound cannot tell where that shows"
	if not source is CanvasItem:
		return node
	node.visible = source.visible
	node.opacity = clamp(source.modulate.a, 0, 1)
	node.opaque = false
	for role in ROLES:
		if source.is_class(role[0]) and not node.has("role"):
			node.role = role[1]
	if source is Control:
		add_control(node, source, matrix)
	var paint = paints.of(source)
	if paint:
		node.group = false
		node.shape = Shapes.placed(paint.rect, matrix)
		if paint.solid:
			node.opaque = true if paint.solid == paint.rect else Shapes.placed(paint.solid, matrix)
	var texture = source.texture if source is Sprite or source is TextureRect else null
	if texture and texture.resource_path != "" and not "::" in texture.resource_path:
		node.otherNames.append(texture.resource_path.get_file().get_basename())
	return node


# A phrase that follows the word "it", for a node that paints at a place which Godot does not tell.
func why_unknown(source):
	if source is GeometryInstance or source is GridMap:
		return "is drawn in 3D" if source.is_visible_in_tree() else null
	if source is Particles2D or source is CPUParticles2D:
		return "draws particles"
	if source is MeshInstance2D or source is MultiMeshInstance2D:
		return "draws a mesh"
	if source is Node2D and source.has_method("_draw"):
		return "paints in _draw()"
	return null


func add_control(node, control, matrix):
	node.shape = Shapes.placed(Rect2(Vector2(), control.rect_size), matrix)
	if control.rect_clip_content or control.get("clip_text"):
		node.clips = []
		for corner in Shapes.corners_of(node.shape):
			node.clips.append(Shapes.point(corner))
	if control.mouse_filter != Control.MOUSE_FILTER_IGNORE:
		node.takesInput = node.shape
	if control is BaseButton:
		node.enabled = not control.disabled
		if control.toggle_mode and not (control is OptionButton or control is MenuButton):
			node.checked = control.pressed
	elif control is LineEdit or control is Slider or control is SpinBox:
		node.enabled = control.editable
	elif control is TextEdit:
		node.enabled = not control.readonly
	add_text(node, control, matrix)
	add_rows(node, control, matrix)


func add_rows(node, control, matrix):
	for row in Rows.of(control):
		# It clips, so that the bounds of its text count as unknown.
		node.children.append(row_of(row.text, {"shape": Shapes.placed(row.rect, matrix), "clips": true}))
	if control is PopupMenu:
		var doubt = "is a row of a PopupMenu, and Multibound cannot tell where that shows"
		for index in control.get_item_count():
			var row = {"shape": node.shape, "clips": true, "group": true, "unknownBecause": doubt}
			node.children.append(row_of(control.tr(control.get_item_text(index)), row))


func row_of(text, row):
	row.text = text
	row.children = []
	row.otherNames = [text] if text.strip_edges() != "" and text.length() <= LONGEST_NAME else []
	return row


func add_text(node, control, matrix):
	# These lay their text out themselves. On a node that clips, its bounds count as unknown.
	if control is RichTextLabel or control is TextEdit:
		node.text = Text.first_letters_of(control.text, control.visible_characters if control is RichTextLabel else -1)
		node.clips = true
	var text = Text.of(control)
	if text == null:
		return
	if text.text.strip_edges() == "":
		# So that it has the text "", rather than none that is known.
		node.text = ""
		return
	var opacity = clamp(text.alpha * control.self_modulate.a, 0, 1)
	node.children.append({"text": text.text, "shape": Shapes.placed(text.rect, matrix), "opacity": opacity})
	if text.text.length() <= LONGEST_NAME and not control is LineEdit:
		node.otherNames.append(text.text)
