// Every page works without this. It adds a larger place to drop files, fresh samples, and progress without reloading.

for (const form of document.querySelectorAll("form.drop")) {
  const input = form.querySelector("input[type=file]");
  const list = form.querySelector(".picked");
  const show = () => { list.textContent = [...input.files].map((file) => file.name).join(" · "); };
  input.addEventListener("change", show);
  document.addEventListener("dragover", (event) => { event.preventDefault(); form.classList.add("over"); });
  document.addEventListener("dragleave", () => form.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    form.classList.remove("over");
    const all = new DataTransfer();
    const dropped = [...event.dataTransfer.files];
    const kept = [...input.files].filter((file) => !dropped.some((each) => each.name === file.name));
    for (const file of [...kept, ...dropped]) all.items.add(file);
    input.files = all.files;
    show();
  });
  form.addEventListener("submit", () => { list.textContent = "Sending and reading the files. This can take a minute."; });
}

for (const select of document.querySelectorAll("select[data-samples]")) {
  select.addEventListener("change", () => {
    const values = JSON.parse(select.form.dataset.samples)[select.value] || [];
    const shown = values.map((value) => Object.assign(document.createElement("span"), { textContent: value }));
    document.getElementById(select.dataset.samples).replaceChildren(...shown);
  });
}

const progress = document.getElementById("progress");
async function follow() {
  try {
    const answer = await fetch("?progress=1");
    if (answer.status !== 200 || answer.redirected) return location.reload();
    progress.innerHTML = await answer.text();
  } catch {
    progress.textContent = "The desk is not answering. Nothing is left half-published. Trying again.";
  }
  setTimeout(follow, 700);
}
if (progress) setTimeout(follow, 700);

document.querySelector("[aria-invalid]")?.focus();
