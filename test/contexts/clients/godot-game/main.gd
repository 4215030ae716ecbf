# On F5, builds the scene in the file that SCENE_FILE names. See test/page/engines/scenes.js for its items.
# An item may also have a Godot `class`, and properties to `set`.
extends Node2D

var log_label
var runner


func _input(event):
	if not event is InputEventKey or not event.pressed:
		return
	match event.scancode:
		KEY_F5:
			show_scene()
		KEY_F6:
			get_tree().create_timer(60).connect("timeout", self, "say", ["a minute"])
		KEY_F7:
			var file = File.new()
			say("saved before" if file.file_exists("user://save") else "first run")
			file.open("user://save", File.WRITE)
			file.close()
		KEY_F8:
			var nothing = null
			nothing.explode()
		KEY_F9:
			printerr("Out of dragons")
			OS.kill(OS.get_process_id())
		KEY_F10:
			say(str(get_global_mouse_position()))
		KEY_F11:
			var file = File.new()
			file.open(OS.get_environment("SCENE_FILE") + ".port", File.WRITE)
			file.store_string(OS.get_environment("PROBE_PORT"))
			file.close()


func _process(delta):
	if runner and Input.is_action_pressed("ui_right"):
		runner.rect_size.x += 100 * delta


func say(text):
	log_label.text = text


func show_scene():
	for child in get_children():
		child.free()
	runner = null
	var file = File.new()
	file.open(OS.get_environment("SCENE_FILE"), File.READ)
	var scene = parse_json(file.get_as_text())
	var stretch = scene.get("stretch", {"mode": 0, "aspect": 0})
	get_tree().set_screen_stretch(stretch.mode, stretch.aspect, Vector2(400, 400))
	# A screen of one colour counts as not drawn.
	add({"at": [0, 0, 3, 3], "colour": 0xffffff}, self)
	for item in scene.items:
		add(item, self)
	if scene.has("camera"):
		var camera = Camera2D.new()
		camera.anchor_mode = Camera2D.ANCHOR_MODE_FIXED_TOP_LEFT
		camera.position = Vector2(scene.camera.x, scene.camera.y)
		camera.zoom = Vector2.ONE / scene.camera.zoom
		camera.current = true
		add_child(camera)
		add({"at": [scene.camera.x, scene.camera.y, 3, 3], "colour": 0xffffff}, self)


func add(item, parent):
	var node = create(item)
	if item.has("name"):
		node.name = item.name
	for property in item.get("set", {}):
		node.set(property, item["set"][property])
	var at = item.get("mask", item.get("at", [0, 0]))
	var corner = Vector2(at[0], at[1])
	if parent is Control and parent.rect_clip_content:
		corner -= parent.rect_position
	if node is CanvasItem:
		node.set("rect_position" if node is Control else "position", corner)
		node.visible = item.get("visible", true)
		node.modulate.a = item.get("alpha", 1)
	parent.add_child(node)
	if node is Popup:
		node.show()
	if at.size() == 4:
		node.rect_size = Vector2(at[2], at[3])
	if item.get("name") == "log":
		log_label = node
	if item.get("name") == "runner":
		runner = node
	for child in item.get("children", []):
		add(child, node)


func create(item):
	var node
	if item.has("class"):
		node = ClassDB.instance(item["class"])
		if item.has("texture"):
			node.texture = load(item.texture)
		if item.has("rows"):
			add_rows(node, item.rows)
		if item.get("draws"):
			node.set_script(preload("drawing.gd"))
	elif item.has("mask"):
		node = Control.new()
		node.rect_clip_content = true
	elif item.has("children"):
		node = Node2D.new()
	elif item.has("text"):
		node = Label.new()
		node.text = item.text
	elif item.get("button"):
		node = Button.new()
		node.disabled = not item.get("enabled", true)
		node.connect("pressed", self, "say", [item.name])
	else:
		node = ColorRect.new()
		node.color = Color(int(item.get("colour", 0x3388cc)) << 8 | 0xff)
		node.mouse_filter = Control.MOUSE_FILTER_IGNORE
	return node


func add_rows(list, rows):
	if list is Tree:
		list.hide_root = true
		list.create_item()
	for text in rows:
		if list is Tree:
			list.create_item(list.get_root()).set_text(0, text)
		else:
			list.add_item(text)
