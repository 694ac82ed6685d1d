// What people typed goes into the page through textContent alone, so it is never read as HTML.
import { api, attachFile, followOrders } from "./api.js";

const $ = (selector, within = document) => within.querySelector(selector);
const copyOf = (template) => $(template).content.firstElementChild.cloneNode(true);
const price = (cents) => `$${(cents / 100).toFixed(2)}`;
const statuses = { pending: "Paying…", paid: "Paid", declined: "Card declined" };

const products = await api("GET", "products").catch((error) => {
  $("#problem").textContent = error.message;
  throw error;
});
for (const [id, { title, cents }] of Object.entries(products)) {
  const choice = copyOf("#product");
  $("input", choice).value = id;
  $("span", choice).textContent = title;
  $("b", choice).textContent = price(cents);
  $("#products").append(choice);
}

// The id stays the same however often the form is sent, so the shop can tell a repeat from a new order.
let orderId = crypto.randomUUID();

$("#form").onsubmit = async (event) => {
  event.preventDefault();
  $("#problem").textContent = "";
  try {
    await api("PUT", `orders/${orderId}`, Object.fromEntries(new FormData($("#form"))));
    $("#form").hidden = true;
    $("#thanks").hidden = false;
    $("#placed").focus();
  } catch (error) {
    $("#problem").textContent = error.message;
    // An earlier try did arrive, and the form has been changed since.
    if (error.status === 409) $("#thanks").hidden = false;
  }
};

$("#again").onclick = () => {
  orderId = crypto.randomUUID();
  $("#problem").textContent = "";
  $("#thanks").hidden = true;
  $("#form").hidden = false;
  $("#form input").focus();
};

function createCard({ id, product, cents, name, placedAt }) {
  const card = copyOf("#order");
  const [picker, note, problem] = [$("input", card), $(".note", card), $(".problem", card)];
  let expiry;
  card.id = id;
  $("h3", card).textContent = `${products[product].title}, ${price(cents)}`;
  $(".name", card).textContent = name;
  $("time", card).textContent = new Date(placedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

  picker.onchange = async () => {
    if (!picker.files[0]) return;
    problem.textContent = "";
    note.textContent = "Uploading…";
    await attachFile(id, picker.files[0]).catch((error) => (problem.textContent = error.message));
    note.textContent = "";
    picker.value = "";
  };

  $("button", card).onclick = async () => {
    problem.textContent = "";
    try {
      const { url, expiresInMs } = await api("POST", `orders/${id}/links`);
      const link = Object.assign(document.createElement("a"), { href: url, textContent: "Download" });
      note.replaceChildren(link, ` · Anyone with this link can use it for ${expiresInMs / 1000} s.`);
      clearTimeout(expiry);
      expiry = setTimeout(() => (note.textContent = "The link has expired."), expiresInMs);
    } catch (error) {
      problem.textContent = error.message;
    }
  };
  return card;
}

/** Cards are changed in place, so an update takes away neither the focus nor an upload under way. */
function showOrders(orders) {
  const list = $("#orders");
  orders.forEach((order, position) => {
    const card = document.getElementById(order.id) ?? createCard(order);
    if (list.children[position] !== card) list.insertBefore(card, list.children[position] ?? null);
    if (card.dataset.status !== order.status) $(".status", card).textContent = statuses[order.status];
    card.dataset.status = order.status;
    $(".upload", card).hidden = order.status !== "paid" || Boolean(order.attachment);
    $(".file", card).hidden = !order.attachment;
    $(".file bdi", card).textContent = order.attachment?.name ?? "";
  });
  while (list.children.length > orders.length) list.lastElementChild.remove();
  $("#none").hidden = orders.length > 0;
}

followOrders(showOrders, (isLive) => ($("#connection").textContent = isLive ? "Live" : "Reconnecting…"));
